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
  fileAt(relative: string): RuleFile | undefined;
};

const MAX_REMEMBERED = 8;

const contents = new WeakMap<PayloadNode, Map<string, RuleContent>>();

export function contentOfFiles(files: RuleFile[], cut = new Set<PayloadNode>(), hasFolders = false): RuleContent {
  let byPlace: Map<string, RuleFile> | undefined;
  return {
    files,
    cut,
    hasFolders,
    size: files.reduce((sum, { size }) => sum + size, 0),
    longest: files.reduce((found, { relative }) => (relative.length > found.length ? relative : found), ""),
    fileAt(wanted) {
      byPlace ??= new Map(files.map((file) => [file.relative.toLowerCase(), file]));
      return byPlace.get(wanted.toLowerCase());
    },
  };
}

function walk(folder: PayloadNode, patterns: readonly string[]): RuleContent {
  const isLeftOut = leftOutBy(patterns);
  const files: RuleFile[] = [];
  const cut = new Set<PayloadNode>();
  let hasFolders = false;
  function visit(node: PayloadNode): void {
    const relative = pathFrom(folder, node);
    if (isLeftOut(relative)) cut.add(node);
    else if (node.children) {
      hasFolders = true;
      node.children.forEach(visit);
    } else files.push({ path: node.path, relative, size: node.size });
  }
  folder.children?.forEach(visit);
  return contentOfFiles(files, cut, hasFolders);
}

/** What the compiler finds in a folder of the payload, given these exclude patterns. */
export function contentOfFolder(folder: PayloadNode, patterns: readonly string[]): RuleContent {
  const known = contents.get(folder);
  const key = patterns.join(",");
  const content = known?.get(key) ?? walk(folder, patterns);
  contents.set(folder, (known && known.size < MAX_REMEMBERED ? known : new Map()).set(key, content));
  return content;
}
