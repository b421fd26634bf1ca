// A template as one file: a zip of template.json, files/ and assets/.
import { formatProjectFile } from "@/spec";
import { assetStem } from "@/spec/assets";
import { PROJECT_LAYOUT } from "@/spec/payload";
import { formatSize } from "@/spec/payload-limits";
import { PayloadError } from "@/spec/payload-upload";
import { requireWorkspace, type SignedInContext, type VisitorContext } from "../../access";
import { zipTree } from "../../exchange/zip-tree";
import { attachmentHeaders, toWebStream } from "../../http/download";
import { getSettings } from "../../settings";
import { getBlobStore } from "../../storage";
import { withDiskPaths } from "../../storage/disk-paths";
import { requireDatabaseRoom } from "../database-quota";
import { recordBlobs } from "../payload/blob-records";
import { type TakeRoom, withRoom } from "../payload/quota";
import { unpackZip } from "../payload/unpack-zip";
import { limitRate } from "../rate-limits";
import { requireTemplate, requireUp } from "./access";
import { readTemplateZip, TEMPLATE_FILE } from "./read-template-zip";
import { addVersion, readVersion, UNPUBLISHED } from "./versions";

export async function exportTemplate(
  ctx: VisitorContext,
  key: string,
  version: number,
  method = "GET",
): Promise<Response> {
  const template = await requireTemplate(ctx, key);
  requireUp(template);
  const { document, payload, assets } = await readVersion(ctx.db, template, version);
  const { $schema: _forEditors, ...spec } = JSON.parse(formatProjectFile(document.spec));
  const bytes = Buffer.from(`${JSON.stringify({ ...document, spec }, null, 2).replaceAll("\uFFFD", "\\ufffd")}\n`);
  const modified = template.createdAt.getTime();
  const stored = await withDiskPaths(template.workspaceId ?? "", [
    ...assets.map((asset) => ({ ...asset, modified, path: `${PROJECT_LAYOUT.assets}/${asset.name}` })),
    ...payload.files.map((file) => ({ ...file, path: `${PROJECT_LAYOUT.payload}/${file.path}` })),
  ]);
  const tree = { files: [{ path: TEMPLATE_FILE, bytes, size: bytes.length, modified }, ...stored], folders: [] };
  const headers = attachmentHeaders(`${assetStem(`${document.name}.zip`) || "Untitled"}-${version}.template.zip`);
  return new Response(method === "HEAD" ? null : toWebStream(zipTree(tree)), { headers });
}

async function* withinLimit(body: AsyncIterable<Uint8Array>, name: string, take: TakeRoom): AsyncGenerator<Uint8Array> {
  const limit = getSettings().limits.payloadBytes;
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > limit) throw new PayloadError([{ path: name, cause: `it is over the limit of ${formatSize(limit)}` }]);
    await take(chunk.length, name);
    yield chunk;
  }
}

/** It arrives for the workspace alone, whoever could see it where it came from. */
export async function importTemplate(
  ctx: SignedInContext,
  { workspaceId, name }: { workspaceId: string; name: string },
  body: AsyncIterable<Uint8Array>,
): Promise<{ id: string }> {
  await requireWorkspace(ctx, workspaceId, "share");
  await limitRate(ctx.db, "uploads", ctx.userId);
  await requireDatabaseRoom(ctx.db, workspaceId);
  const zip = await withRoom(ctx.db, workspaceId, async (take) => {
    const stored = await getBlobStore().put(workspaceId, withinLimit(body, name, take));
    await recordBlobs(ctx.db, workspaceId, [stored]);
    return stored;
  });
  const { release } = await unpackZip(ctx, { workspaceId, sha256: zip.sha256, name, language: "en" });
  const content = await readTemplateZip(workspaceId, name, release.files);
  return ctx.db.$transaction(async (tx) => {
    const data = { ...UNPUBLISHED, workspaceId, publisherId: ctx.userId, audience: "workspace" } as const;
    const { id } = await tx.template.create({ data });
    await addVersion(tx, id, content);
    return { id };
  });
}
