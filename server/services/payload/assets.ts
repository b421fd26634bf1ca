import { createHash } from "node:crypto";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { type AssetSort, assetStem, assetTooLarge, MAX_ASSET_BYTES } from "@/spec/assets";
import { requireProject, type SignedInContext } from "../../access";
import { storableText, type Transaction } from "../../db";
import { readPlainText, readRtf } from "../../documents/read-document";
import { UserError } from "../../errors";
import { readLimited } from "../../http/body-limit";
import { decodeImage, sharpOf } from "../../images/decode-image";
import { refusal } from "../../images/refusal";
import { toIcon } from "../../images/to-icon";
import { getBlobStore } from "../../storage";
import { announceChange } from "../projects/announce-change";
import { limitRate } from "../rate-limits";
import { recordBlobs } from "./blob-records";
import { withRoom } from "./quota";

type ProjectIds = { id: string; workspaceId: string };

/** Named by content, so that a name never changes its meaning and can be cached for good. */
function assetName(stem: string, content: Uint8Array, extension: string): string {
  return `${stem}-${createHash("sha256").update(content).digest("hex").slice(0, 8)}.${extension}`;
}

export function iconAssetName(icon: Uint8Array): string {
  return assetName("icon", icon, "ico");
}

async function saveAsset(db: Transaction, project: ProjectIds, name: string, content: Uint8Array): Promise<string> {
  const blob = await getBlobStore().put(project.workspaceId, Readable.from([content]));
  await recordBlobs(db, project.workspaceId, [blob]);
  await db.asset.createMany({ data: { projectId: project.id, name, ...blob }, skipDuplicates: true });
  await announceChange(db, project.id);
  return name;
}

export function saveIconAsset(db: Transaction, project: ProjectIds, icon: Uint8Array): Promise<string> {
  return saveAsset(db, project, iconAssetName(icon), icon);
}

/** What is stored is inert: a picture is drawn into a PNG, and plain text becomes UTF-8. */
async function toStored(bytes: Buffer, sort: AssetSort): Promise<[content: Uint8Array, extension: string]> {
  if (sort === "icon") return [await toIcon(bytes), "ico"];
  if (sort === "picture") {
    const picture = sharpOf(await decodeImage(bytes));
    return [await picture.png().toBuffer(), "png"];
  }
  const rtf = readRtf(bytes);
  return rtf ? [rtf, "rtf"] : [Buffer.from(readPlainText(bytes)), "txt"];
}

/** Adds a file to the project's assets. Using it is an edit of the spec, and the caller's to make. */
export async function receiveAsset(
  ctx: SignedInContext,
  { projectId, sort, fileName }: { projectId: string; sort: AssetSort; fileName: string },
  body: AsyncIterable<Uint8Array>,
): Promise<{ name: string }> {
  const project = await requireProject(ctx, projectId, "edit");
  await limitRate(ctx.db, "uploads", ctx.userId);
  const bytes = await readLimited(body, MAX_ASSET_BYTES, () => refusal(assetTooLarge(sort)));
  const [content, extension] = await toStored(bytes, sort);
  const stem = sort === "icon" ? sort : assetStem(fileName) || sort;
  const name = assetName(stem, content, extension);
  await withRoom(ctx.db, project.workspaceId, async (take) => {
    await take(content.length);
    await ctx.db.$transaction(async (tx) => {
      // The project may have been moved to another workspace during the upload.
      await tx.$executeRaw`select from "Project" where id = ${project.id}::uuid for key share`;
      await saveAsset(tx, await requireProject({ ...ctx, db: tx }, projectId, "edit"), name, content);
    });
  });
  return { name };
}

export async function readAsset(ctx: SignedInContext, projectId: string, name: string): Promise<Buffer> {
  const { workspaceId } = await requireProject(ctx, projectId, "view");
  const asset = await ctx.db.asset.findFirst({ where: { projectId, name: storableText(name) } });
  if (!asset) throw new UserError("not-found", "The project has no such asset.");
  return buffer(await getBlobStore().read({ workspaceId, sha256: asset.sha256 }));
}
