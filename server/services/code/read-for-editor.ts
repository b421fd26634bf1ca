import { BLOCK_BYTES } from "@/spec/code/remote-files";
import type { PayloadListing } from "@/spec/payload";
import { requireProject, type SignedInContext } from "../../access";
import { createEngineHost } from "../../build/engine-host";
import { readRange } from "../../build/read-range";
import { UserError } from "../../errors";
import { getBlobStore } from "../../storage";
import { readManifest } from "../projects/project-files";

// The editor compiles in the browser, and asks for the blocks of files that a script reads. They travel as Base64.

export function listEngineFiles(): PayloadListing["files"] {
  const host = createEngineHost();
  const filesIn = (folder: string): PayloadListing["files"] =>
    host
      .list(folder)
      .flatMap(({ name, size, isFolder }) => (isFolder ? filesIn(`${folder}${name}/`) : { path: folder + name, size }));
  return filesIn("");
}

export function readEngineBlock(path: string, block: number): string {
  if (!listEngineFiles().some((file) => file.path === path)) {
    throw new UserError("not-found", "The engine has no such file.");
  }
  return Buffer.from(createEngineHost().read(path, block * BLOCK_BYTES, BLOCK_BYTES)).toString("base64");
}

export async function readPayloadBlock(
  ctx: SignedInContext,
  { projectId, path, block }: { projectId: string; path: string; block: number },
): Promise<string> {
  const { workspaceId, manifestId } = await requireProject(ctx, projectId, "view");
  const file = (await readManifest(ctx.db, manifestId)).files.find((each) => each.path === path);
  if (!file) throw new UserError("not-found", `"${path}" is not among the project's files.`);
  const diskPath = await getBlobStore().localPath({ workspaceId, sha256: file.sha256 });
  return Buffer.from(readRange(diskPath, block * BLOCK_BYTES, BLOCK_BYTES)).toString("base64");
}
