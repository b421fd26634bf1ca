import { assetFile } from "../emit/asset-file";
import type { AssetForm, AssetStatement } from "../emit/statement";

type Keeper = { keptAssets: string };

export function isKept({ keptAssets }: Keeper, asset: string): boolean {
  return asset !== "" && keptAssets.split("\n").includes(asset);
}

/** Like `assetFile`, but an asset that came with a script stays as it is. One that replaces it is converted. */
export function keptOrConverted<FieldName extends string>(
  item: Keeper,
  asset: string,
  form: AssetForm,
  field: FieldName,
): AssetStatement<FieldName> {
  return assetFile(asset, isKept(item, asset) ? { format: "original" } : form, field);
}
