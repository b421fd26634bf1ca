import { foldCase } from "@/compiler/host/paths";
import { payloadFolder } from "../kinds/imported";
import type { FieldRef } from "../parts";
import { PROJECT_LAYOUT } from "../payload";
import type { Spec } from "../schema";

function relativeTo(folder: string, path: string): string {
  const [from, to] = [folder.split("\\"), path.split("\\")];
  let shared = 0;
  while (shared < Math.min(from.length, to.length - 1) && foldCase(from[shared] ?? "") === foldCase(to[shared] ?? ""))
    shared++;
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("\\");
}

/** Kinds name files from the script's folder. In an imported project, paths start at its SourceDir instead. */
export function fromSourceDir(
  name: string,
  value: string,
  from: FieldRef,
  { imported }: Spec,
  assets: Set<string>,
): string {
  if (!imported.active) return value;
  const folder = payloadFolder(imported.sourceFolder);
  const isPacked = name === "Source" && from.name !== "besidePath" && value.startsWith(`${PROJECT_LAYOUT.payload}\\`);
  if (isPacked) return relativeTo(folder, value);
  if (assets.size === 0) return value;
  return value.replace(/[^,]+/g, (path) => (assets.has(path) ? relativeTo(folder, path) : path));
}
