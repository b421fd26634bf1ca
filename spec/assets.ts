/** Assets are the files that Setup itself shows. They are not part of the payload. */
export type AssetSort = "icon" | "picture" | "document";

export const MAX_ASSET_BYTES = 16 * 2 ** 20;

export function assetTooLarge(sort: AssetSort): string {
  return `it is over the limit of 16 MiB for ${sort === "icon" ? "an" : "a"} ${sort}`;
}

/** What an asset's name keeps of a file's name: enough to know it by, and nothing that a path or a script minds. */
export function assetStem(fileName: string): string {
  const words =
    fileName
      .normalize()
      .replace(/\.[^.]*$/, "")
      .match(/[\p{L}\p{N}_]+/gu) ?? [];
  return [...words.join("-")].slice(0, 40).join("");
}

/** An asset's name without the mark of its content. */
export function assetTitle(name: string): string {
  return name.replace(/-[\da-f]{8}(?=\.\w+$)/, "");
}
