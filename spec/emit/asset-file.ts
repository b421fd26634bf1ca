import { PROJECT_LAYOUT } from "../payload";
import type { AssetForm, AssetStatement } from "./statement";

function nameIn(asset: string, form: AssetForm): string {
  if (form.format === "bitmap") {
    const look = `${form.width}x${form.height}-${form.fit}${form.background?.replace("#", "-") ?? ""}`;
    // Commas part the names in a list of pictures.
    return `${asset.replaceAll(",", "%2c")}.${look}.bmp`;
  }
  return form.format === "icon" && !/\.ico$/i.test(asset) ? `${asset}.ico` : asset;
}

/** Asks for an asset in a form that the engine takes. Yield the result, and name its `path` in the script. */
export function assetFile<FieldName extends string>(
  asset: string,
  form: AssetForm,
  field: FieldName,
): AssetStatement<FieldName> {
  return { section: "Asset", asset, path: `${PROJECT_LAYOUT.assets}\\${nameIn(asset, form)}`, form, field };
}
