// A template as one file: a zip of template.json, files/ and assets/.
import { buffer } from "node:stream/consumers";
import { formatProjectFile } from "@/spec";
import { assetStem, MAX_ASSET_BYTES } from "@/spec/assets";
import { PROJECT_LAYOUT } from "@/spec/payload";
import { formatSize } from "@/spec/payload-limits";
import { PayloadError } from "@/spec/payload-upload";
import { MAX_PROJECT_FILE_BYTES, parseJsonFile } from "@/spec/project-file/parse-project-file";
import { parseTemplate } from "@/spec/templates/document";
import { withoutSecrets } from "@/spec/templates/secrets";
import { requireWorkspace, type SignedInContext, type VisitorContext } from "../../access";
import { zipTree } from "../../exchange/zip-tree";
import { attachmentHeaders, toWebStream } from "../../http/download";
import { getSettings } from "../../settings";
import { getBlobStore } from "../../storage";
import { withDiskPaths } from "../../storage/disk-paths";
import { recordBlobs } from "../payload/blob-records";
import { overQuota, roomLeft } from "../payload/quota";
import { unpackZip } from "../payload/unpack-zip";
import { specColumns } from "../projects/spec-columns";
import { limitRate } from "../rate-limits";
import { requireTemplate, requireUp } from "./access";
import { refuseKeys } from "./refuse-keys";
import { addVersion, readVersion, UNPUBLISHED } from "./versions";

const DOCUMENT = "template.json";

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
  const tree = { files: [{ path: DOCUMENT, bytes, size: bytes.length, modified }, ...stored], folders: [] };
  const headers = attachmentHeaders(`${assetStem(`${document.name}.zip`) || "Untitled"}-${version}.template.zip`);
  return new Response(method === "HEAD" ? null : toWebStream(zipTree(tree)), { headers });
}

function refusal(path: string, cause: string): PayloadError {
  return new PayloadError([{ path, cause }]);
}

async function* withinLimit(body: AsyncIterable<Uint8Array>, name: string, room: number): AsyncGenerator<Uint8Array> {
  const limit = getSettings().limits.payloadBytes;
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > limit) throw refusal(name, `it is over the limit of ${formatSize(limit)}`);
    if (size > room) throw refusal(name, overQuota());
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
  const zip = await getBlobStore().put(workspaceId, withinLimit(body, name, await roomLeft(ctx.db, workspaceId)));
  await recordBlobs(ctx.db, workspaceId, [zip]);
  const { release } = await unpackZip(ctx, { workspaceId, sha256: zip.sha256, name, language: "en" });
  const main = release.files.find(({ path }) => path === DOCUMENT);
  if (!main) throw refusal(name, `it holds no ${DOCUMENT}, so it is not a template`);
  if (main.size > MAX_PROJECT_FILE_BYTES) throw refusal(DOCUMENT, "it is over the limit of 32 MiB");
  const read = parseJsonFile(
    await buffer(await getBlobStore().read({ workspaceId, sha256: main.sha256 })),
    parseTemplate,
  );
  if (!read.ok) throw refusal(`${DOCUMENT}, line ${read.line}`, read.message);

  const inside = (folder: string): typeof release.files =>
    release.files
      .filter(({ path }) => path.startsWith(`${folder}/`))
      .map((file) => ({ ...file, path: file.path.slice(folder.length + 1) }))
      .sort((a, b) => (a.path < b.path ? -1 : 1));
  const [files, assets] = [inside(PROJECT_LAYOUT.payload), inside(PROJECT_LAYOUT.assets)];
  const large = assets.find(({ size }) => size > MAX_ASSET_BYTES);
  if (large) throw refusal(large.path, "it is over the limit of 16 MiB for an icon, a picture or a document");
  await refuseKeys(workspaceId, [...files, ...assets]);
  const content = {
    document: parseTemplate({ ...read.value, spec: specColumns(withoutSecrets(read.value.spec).spec).spec }),
    payload: { files, emptyFolders: [] },
    assets: assets.map(({ path, sha256, size }) => ({ name: path, sha256, size })),
  };
  return ctx.db.$transaction(async (tx) => {
    const data = { ...UNPUBLISHED, workspaceId, publisherId: ctx.userId, audience: "workspace" } as const;
    const { id } = await tx.template.create({ data });
    await addVersion(tx, id, content);
    return { id };
  });
}
