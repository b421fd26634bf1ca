import { assetFile } from "../emit/asset-file";
import type { AssetForm, Statement } from "../emit/statement";
import { digestOf } from "../languages/derived-id";
import type { Spec } from "../schema";
import type { Size } from "./geometry";

const MAX_SIDE = 1200;

/** Twice the size, to stay sharp on dense displays. The engine's bitmaps are opaque, so it gets the page's colour. */
export function pictureForm({ width, height }: Size, spec: Spec, isOuterPage = false): AssetForm {
  const factor = Math.min(2, MAX_SIDE / Math.max(width, height));
  const background = spec.wizard.style === "classic" && !isOuterPage ? "#f0f0f0" : "";
  const size = { width: Math.ceil(width * factor), height: Math.ceil(height * factor) };
  return { format: "bitmap", ...size, fit: "contain", background };
}

/** Packs an asset into Setup without installing it. Code unpacks it by `name`. */
export function carried<FieldName extends string>(
  asset: string,
  form: AssetForm,
  field: FieldName,
): { name: string; statements: Statement<FieldName>[] } {
  const file = assetFile(asset, form, field);
  const name = `page-${digestOf(file.path, 12)}.${form.format === "bitmap" ? "bmp" : "txt"}`;
  const values = { Source: [file.path, field] as const, DestName: name, Flags: "dontcopy" };
  return { name, statements: [file, { section: "Files", values }] };
}
