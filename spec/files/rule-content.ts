import { foldCase } from "@/compiler/host/paths";
import { fileNameMatcher } from "@/compiler/host/wildcards";
import type { FileRule } from "../kinds/file-rule";
import { leftOutBy } from "./excludes";
import { type PayloadNode, pathFrom } from "./payload-tree";

/** `relative` is the file's place under the rule's destination, with backslashes. */
export type RuleFile = { path: string; relative: string; size: number };

export type RuleContent = {
  files: RuleFile[];
  size: number;
  /** Whether any folder is left, if only an empty one. */
  hasFolders: boolean;
  longest: string;
  /** The files and folders at which a pattern stops the rule. */
  cut: ReadonlySet<PayloadNode>;
  /** Those of them that the rule never asked for, as opposed to those that it leaves out. */
  unmatched: ReadonlySet<PayloadNode>;
  fileAt(relative: string): RuleFile | undefined;
};

type Search = Pick<FileRule, "pattern" | "depth">;

const EVERYTHING: Search = { pattern: "", depth: "all" };

const MAX_REMEMBERED = 8;

const contents = new WeakMap<PayloadNode, Map<string, RuleContent>>();

export function contentOfFiles(
  files: RuleFile[],
  cut = new Set<PayloadNode>(),
  hasFolders = false,
  unmatched = new Set<PayloadNode>(),
): RuleContent {
  let byPlace: Map<string, RuleFile> | undefined;
  return {
    files,
    cut,
    unmatched,
    hasFolders,
    size: files.reduce((sum, { size }) => sum + size, 0),
    longest: files.reduce((found, { relative }) => (relative.length > found.length ? relative : found), ""),
    fileAt(wanted) {
      byPlace ??= new Map(files.map((file) => [file.relative.toLowerCase(), file]));
      return byPlace.get(wanted.toLowerCase());
    },
  };
}

/** A node as seen from one folder. Typing a pattern walks them all on each key, so their paths are made only once. */
type Seen = { node: PayloadNode; file: RuleFile; folded: string; children?: Seen[] };

const views = new WeakMap<PayloadNode, Seen[]>();

function seenFrom(folder: PayloadNode): Seen[] {
  function see(node: PayloadNode): Seen {
    const file = { path: node.path, relative: pathFrom(folder, node), size: node.size };
    return { node, file, folded: foldCase(file.relative), children: node.children?.map(see) };
  }
  const view = views.get(folder) ?? folder.children?.map(see) ?? [];
  views.set(folder, view);
  return view;
}

function walk(folder: PayloadNode, patterns: readonly string[], { pattern, depth }: Search): RuleContent {
  const isLeftOut = leftOutBy(patterns);
  const matches = pattern === "" || pattern === "*" ? undefined : fileNameMatcher(pattern);
  const files: RuleFile[] = [];
  const [cut, unmatched] = [new Set<PayloadNode>(), new Set<PayloadNode>()];
  let hasFolders = false;
  function passOver(node: PayloadNode): void {
    cut.add(node);
    unmatched.add(node);
  }
  function visit({ node, file, folded, children }: Seen): void {
    if (children ? depth === "none" : matches && !matches(node.name)) passOver(node);
    else if (isLeftOut(file.relative, folded)) cut.add(node);
    else if (children) {
      const before = files.length;
      children.forEach(visit);
      if (depth === "all") hasFolders = true;
      else if (files.length === before && children.every((child) => unmatched.has(child.node))) passOver(node);
    } else files.push(file);
  }
  seenFrom(folder).forEach(visit);
  return contentOfFiles(files, cut, hasFolders, unmatched);
}

/** What the compiler finds in a folder of the payload, given these exclude patterns. */
export function contentOfFolder(folder: PayloadNode, patterns: readonly string[], search = EVERYTHING): RuleContent {
  const known = contents.get(folder);
  const key = [search.pattern, search.depth, ...patterns].join(",");
  const content = known?.get(key) ?? walk(folder, patterns, search);
  contents.set(folder, (known && known.size < MAX_REMEMBERED ? known : new Map()).set(key, content));
  return content;
}
