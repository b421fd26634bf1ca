import { findConstant } from "@/spec/text/constants";
import { toTyped } from "@/spec/text/template";

const USUAL: Record<string, string> = {
  "{app}": "Install folder",
  "{autoappdata}": "Application data",
  "{autodocs}": "Documents",
  "{autocf}": "Common Files",
  "{autofonts}": "Fonts",
  "{sys}": "System folder",
  "{tmp}": "Temporary folder",
};

/** The folders that are always there to drop on. */
export const TARGET_ROOTS = Object.keys(USUAL);

export function rootLabel(root: string): string {
  const constant = /^\{(.*)\}$/.exec(root)?.[1];
  return USUAL[root.toLowerCase()] ?? (constant && findConstant(constant)?.label) ?? toTyped(root);
}
