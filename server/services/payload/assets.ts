import { createHash } from "node:crypto";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { ICON_TOO_LARGE, MAX_ICON_BYTES, PayloadError } from "@/spec/payload-upload";
import { requireProject, type SignedInContext } from "../../access";
import { storableText, type Transaction } from "../../db";
import { UserError } from "../../errors";
import { toIcon } from "../../images/to-icon";
import { getBlobStore } from "../../storage";
import { recordBlobs } from "./blob-records";

/** Named by content, so that a name never changes its meaning and can be cached for good. */
export function iconAssetName(icon: Uint8Array): string {
  return `icon-${createHash("sha256").update(icon).digest("hex").slice(0, 8)}.ico`;
}

export async function saveIconAsset(
  db: Transaction,
  { id: projectId, workspaceId }: { id: string; workspaceId: string },
  icon: Uint8Array,
): Promise<string> {
  const blob = await getBlobStore().put(workspaceId, Readable.from([icon]));
  await recordBlobs(db, workspaceId, [blob]);
  const name = iconAssetName(icon);
  await db.asset.createMany({ data: { projectId, name, ...blob }, skipDuplicates: true });
  return name;
}

/** Adds an image to the project's assets as an icon. Using it is an edit of the spec, and the caller's to make. */
export async function receiveIcon(
  ctx: SignedInContext,
  projectId: string,
  body: AsyncIterable<Uint8Array>,
): Promise<{ name: string }> {
  const project = await requireProject(ctx, projectId, "edit");
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > MAX_ICON_BYTES) throw new PayloadError([{ path: "", cause: ICON_TOO_LARGE }]);
    chunks.push(chunk);
  }
  return { name: await saveIconAsset(ctx.db, project, await toIcon(Buffer.concat(chunks))) };
}

export async function readAsset(ctx: SignedInContext, projectId: string, name: string): Promise<Buffer> {
  const { workspaceId } = await requireProject(ctx, projectId, "view");
  const asset = await ctx.db.asset.findFirst({ where: { projectId, name: storableText(name) } });
  if (!asset) throw new UserError("not-found", "The project has no such asset.");
  return buffer(await getBlobStore().read({ workspaceId, sha256: asset.sha256 }));
}
