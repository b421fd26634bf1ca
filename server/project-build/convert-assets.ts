import { readFile } from "node:fs/promises";
import type { EmittedScript, SpecProblem } from "@/spec";
import { assetTooLarge, MAX_ASSET_BYTES } from "@/spec/assets";
import type { AssetForm } from "@/spec/emit/statement";
import { PayloadError } from "@/spec/payload-upload";
import type { Pixels } from "../images/bmp-file";
import { refusal } from "../images/refusal";

export type StoredAsset = { name: string; size: number; diskPath: string };

export type ConvertedAssets = { files: { path: string; bytes: Uint8Array }[]; problems: SpecProblem[] };

/** `pictures` keeps what is decoded, as one picture is wanted in many sizes. The libraries load only when needed. */
async function convert(asset: StoredAsset, form: AssetForm, pictures: Map<string, Pixels>): Promise<Uint8Array> {
  if (form.format === "original") return readFile(asset.diskPath);
  if (asset.size > MAX_ASSET_BYTES) throw refusal(assetTooLarge(form.format === "bitmap" ? "picture" : form.format));
  if (form.format !== "bitmap") {
    const bytes = await readFile(asset.diskPath);
    if (form.format === "icon") return (await import("../images/to-icon")).toIcon(bytes);
    return (await import("../documents/read-document")).toEngineDocument(bytes);
  }
  const { decodeImage } = await import("../images/decode-image");
  const picture = pictures.get(asset.name) ?? (await decodeImage(await readFile(asset.diskPath)));
  pictures.set(asset.name, picture);
  return (await import("../images/to-bitmap")).toBitmap(picture, form);
}

/** Makes the files that a script names. One that cannot be made is a problem at the field that asked for it. */
export async function convertAssets(wanted: EmittedScript["assets"], assets: StoredAsset[]): Promise<ConvertedAssets> {
  const files = new Map<string, Uint8Array>();
  const problems = new Map<string, SpecProblem>();
  const pictures = new Map<string, Pixels>();
  for (const { statement, owner } of wanted) {
    const path = statement.path.replaceAll("\\", "/");
    const field = { ...owner, name: statement.field };
    const place = JSON.stringify(field);
    if (files.has(path) || problems.has(place)) continue;
    try {
      const asset = assets.find(({ name }) => name === statement.asset);
      if (!asset) throw refusal("it is not among the project's assets");
      files.set(path, await convert(asset, statement.form, pictures));
    } catch (error) {
      if (!(error instanceof PayloadError)) throw error;
      const message = `${statement.asset}: ${error.faults[0]?.cause}.`;
      problems.set(place, { severity: "error", code: "invalid-asset", message, field });
    }
  }
  return { files: Array.from(files, ([path, bytes]) => ({ path, bytes })), problems: [...problems.values()] };
}
