import { excludeMatcher } from "@/compiler/host/wildcards";
import { DEFAULT_DESTINATION, type FileRule } from "./kinds/file-rule";
import type { Context } from "./kinds/kind";
import type { PayloadListing } from "./payload";
import { literal } from "./text/template";
import { backslashed, joinPath } from "./text/windows-path";

/** Look-ups that ignore case, as Windows does. The empty path is the payload's own folder. */
export type PayloadIndex = {
  hasFile(path: string): boolean;
  hasFolder(path: string): boolean;
  isEmptyFolder(path: string): boolean;
};

/** `relative` is the file's place under the rule's destination, with backslashes. */
export type RuleFile = { path: string; relative: string };

// Checks run on every keystroke and a payload never changes, so what is derived from it is kept beside it.
const indexes = new WeakMap<PayloadListing, PayloadIndex>();
const ruleFiles = new WeakMap<PayloadListing, Map<string, RuleFile[]>>();
const MAX_REMEMBERED_RULES = 64;

function buildIndex(payload: PayloadListing): PayloadIndex {
  const files = new Set(payload.files.map(({ path }) => path.toLowerCase()));
  const empty = new Set(payload.emptyFolders.map((path) => path.toLowerCase()));
  const folders = new Set(["", ...empty]);
  for (const path of [...files, ...empty]) {
    for (let end = path.indexOf("/"); end >= 0; end = path.indexOf("/", end + 1)) folders.add(path.slice(0, end));
  }
  return {
    hasFile: (path) => files.has(path.toLowerCase()),
    hasFolder: (path) => folders.has(path.toLowerCase()),
    isEmptyFolder: (path) => empty.has(path.toLowerCase()),
  };
}

export function payloadIndex(payload: PayloadListing): PayloadIndex {
  const index = indexes.get(payload) ?? buildIndex(payload);
  indexes.set(payload, index);
  return index;
}

export function excludePatterns(typed: string): string[] {
  return typed
    .split(",")
    .map((pattern) => backslashed(pattern.trim()).replace(/\\$/, ""))
    .filter(Boolean);
}

/** Gives a payload path's place under the rule's destination, if the rule installs it. */
function placer({ source, excludes }: FileRule): (path: string) => string | undefined {
  const isExcluded = excludeMatcher(excludePatterns(excludes));
  const prefix = source === "" ? "" : `${source.toLowerCase()}/`;
  return (path) => {
    const isSource = path.toLowerCase() === source.toLowerCase();
    if (!isSource && !path.toLowerCase().startsWith(prefix)) return undefined;
    const relative = backslashed(path.slice(isSource ? path.lastIndexOf("/") + 1 : prefix.length));
    // A pattern that matches a folder leaves out all that is in it.
    const names = relative.split("\\");
    const isLeftOut = excludes !== "" && names.some((_name, index) => isExcluded(names.slice(0, index + 1).join("\\")));
    return isLeftOut ? undefined : relative;
  };
}

export function filesOfRule(rule: FileRule, payload: PayloadListing): RuleFile[] {
  const known = ruleFiles.get(payload);
  const remembered = known && known.size < MAX_REMEMBERED_RULES ? known : new Map<string, RuleFile[]>();
  ruleFiles.set(payload, remembered);
  const key = JSON.stringify([rule.source, rule.excludes]);
  const place = placer(rule);
  const files =
    remembered.get(key) ??
    payload.files.flatMap(({ path }) => {
      const relative = place(path);
      return relative === undefined ? [] : [{ path, relative }];
    });
  remembered.set(key, files);
  return files;
}

function installedPath({ destination }: FileRule, relative: string): string {
  return joinPath(destination || DEFAULT_DESTINATION, literal(relative));
}

/** Where the main program lands, as a template. */
export function installedMainProgram({ spec }: Context): string | undefined {
  if (spec.product.mainProgram === "") return undefined;
  for (const rule of spec.files) {
    const relative = placer(rule)(spec.product.mainProgram);
    if (relative !== undefined) return installedPath(rule, relative);
  }
  return undefined;
}

/** Every installed file, as a template. */
export function installedFiles({ spec, payload }: Context): string[] {
  return spec.files.flatMap((rule) => filesOfRule(rule, payload).map(({ relative }) => installedPath(rule, relative)));
}

/** Whether Setup puts a file or a folder at this template's path. */
export function isInstalled(target: string, { spec, payload }: Context): boolean {
  const wanted = target.toLowerCase().replace(/\\$/, "");
  const index = payloadIndex(payload);
  return spec.files.some((rule) => {
    const folder = (rule.destination || DEFAULT_DESTINATION).toLowerCase().replace(/\\$/, "");
    if (`${folder}\\`.startsWith(`${wanted}\\`)) return true;
    if (!wanted.startsWith(`${folder}\\`)) return false;
    const relative = wanted.slice(folder.length + 1).replaceAll("{{", "{");
    const inFolder = [rule.source, ...relative.split("\\")].filter(Boolean).join("/");
    const path = index.hasFile(rule.source) ? rule.source : inFolder;
    return (index.hasFile(path) || index.hasFolder(path)) && placer(rule)(path)?.toLowerCase() === relative;
  });
}
