import { EMPTY_MANIFEST, type Manifest } from "@/spec/payload";
import type { Transaction } from "../../db";

/** A project has no manifest until its first upload. */
export async function readManifest(db: Transaction, manifestId: string | null): Promise<Manifest> {
  if (manifestId === null) return EMPTY_MANIFEST;
  const { content } = await db.manifest.findUniqueOrThrow({ where: { id: manifestId } });
  return content as Manifest;
}

export async function listAssetNames(db: Transaction, projectId: string): Promise<string[]> {
  const assets = await db.asset.findMany({ where: { projectId }, orderBy: { name: "asc" } });
  return assets.map((asset) => asset.name);
}
