import { leftOutOf } from "../configurations/left-out";
import type { Values } from "../kinds/fields";
import type { FileRule } from "../kinds/file-rule";
import type { Entry } from "../kinds/kind";
import type { PayloadListing } from "../payload";
import { literal } from "../text/template";
import { joinPath } from "../text/windows-path";
import { bundledPaths } from "./bundled";
import { anchored, excludePatterns } from "./excludes";
import { type PayloadNode, type PayloadTree, pathFrom, payloadTree, upFrom } from "./payload-tree";
import { contentOfFiles, contentOfFolder, type RuleContent } from "./rule-content";

export type Rule = Entry<FileRule>;

export const DEFAULT_DESTINATION = "{app}";

/** The part of the payload that one rule installs. A rule for files beside Setup has no `source` and no files. */
export type Share = RuleContent & {
  rule: Rule;
  source?: PayloadNode;
  /** A template, without a final backslash. */
  destination: string;
  /** What more specific rules have taken out of this one. */
  taken: ReadonlySet<PayloadNode>;
  /** The author's exclude patterns, then those for what is taken. */
  patterns: string[];
};

export type FilePlan = {
  tree: PayloadTree;
  shares: Share[];
  shareOf(id: string): Share | undefined;
  /** The shares whose source is this very node. */
  sharesAt(node: PayloadNode): Share[];
};

/** All that the plan reads of a context. */
export type FileContext = { spec: { files: readonly Rule[]; recipes?: readonly Values[] }; payload: PayloadListing };

const plans = new WeakMap<readonly Rule[], { plan: FilePlan; bundled: string }>();

/** A folder that has lost all it held is taken too, or Setup would leave it behind empty. */
function withEmptiedFolders(nodes: readonly PayloadNode[], top: PayloadNode): Set<PayloadNode> {
  const taken = new Set(nodes);
  const lost = new Map<PayloadNode, number>();
  for (const { parent } of taken) {
    if (!parent || parent === top) continue;
    lost.set(parent, (lost.get(parent) ?? 0) + 1);
    if (lost.get(parent) === parent.children?.length) taken.add(parent);
  }
  return new Set([...taken].filter((node) => !upFrom(node).some((above) => above !== node && taken.has(above))));
}

function shareFor(rule: Rule, source: PayloadNode | undefined, inside: readonly PayloadNode[]): Share {
  const destination = (rule.destination || DEFAULT_DESTINATION).replace(/\\$/, "");
  if (!source?.children) {
    const files = source ? [{ path: source.path, relative: rule.newName || source.name, size: source.size }] : [];
    const patterns = source ? [] : excludePatterns(rule.excludes);
    return { ...contentOfFiles(files), rule, source, destination, taken: new Set(), patterns };
  }
  const taken = rule.extraCopy ? new Set<PayloadNode>() : withEmptiedFolders(inside, source);
  const derived = Array.from(taken, (node) => anchored(pathFrom(source, node)));
  const patterns = [...new Set([...excludePatterns(rule.excludes), ...derived])];
  return { ...contentOfFolder(source, patterns, rule), rule, source, destination, taken, patterns };
}

/** A rule for some of a folder's files claims only those. */
function claimedBy(rule: Rule, source: PayloadNode): PayloadNode[] {
  if (!source.children || (rule.pattern === "" && rule.depth === "all")) return [source];
  const { unmatched } = contentOfFolder(source, [], rule);
  const matched = (node: PayloadNode): PayloadNode[] =>
    unmatched.has(node) ? [] : (node.children?.flatMap(matched) ?? [node]);
  return unmatched.size === 0 ? [source] : matched(source);
}

function buildPlan(rules: readonly Rule[], tree: PayloadTree, bundled: readonly string[]): FilePlan {
  const sourceOf = (rule: Rule): PayloadNode | undefined =>
    rule.origin === "payload" ? tree.find(rule.source) : undefined;
  const sources = rules.map(sourceOf);
  // A rule of another configuration keeps its claim, or a wider rule would install its files here.
  const claims = [...rules, ...leftOutOf(rules)].filter((rule) => !rule.extraCopy);
  const inside = new Map<PayloadNode | undefined, { node: PayloadNode; asWritten: boolean }[]>(
    sources.map((source) => [source, []]),
  );
  for (const claim of claims) {
    const source = sourceOf(claim);
    for (const node of source ? claimedBy(claim, source) : []) {
      for (const above of upFrom(source as PayloadNode).slice(1))
        inside.get(above)?.push({ node, asWritten: claim.asWritten });
    }
  }
  for (const node of bundled.flatMap((path) => tree.find(path) ?? [])) {
    for (const above of upFrom(node).slice(1)) inside.get(above)?.push({ node, asWritten: false });
  }
  const shares = rules.map((rule, index) => {
    // In a script each line takes all that it names, whatever the other lines take.
    const lost = inside.get(sources[index])?.filter(({ asWritten }) => !(asWritten && rule.asWritten)) ?? [];
    return shareFor(
      rule,
      sources[index],
      lost.map(({ node }) => node),
    );
  });
  const byId = new Map(shares.map((share) => [share.rule.id, share]));
  const bySource = new Map<PayloadNode | undefined, Share[]>(sources.map((source) => [source, []]));
  for (const share of shares) bySource.get(share.source)?.push(share);
  return { tree, shares, shareOf: (id) => byId.get(id), sharesAt: (node) => bySource.get(node) ?? [] };
}

/**
 * Which rule installs which file. A rule for something inside another rule's folder takes it out of that rule, and so
 * does a recipe that bundles it.
 */
export function filePlan({ spec, payload }: FileContext): FilePlan {
  const tree = payloadTree(payload);
  const known = plans.get(spec.files);
  const paths = bundledPaths(spec.recipes ?? []);
  const bundled = paths.join("\0");
  const plan = known?.plan.tree === tree && known.bundled === bundled ? known.plan : buildPlan(spec.files, tree, paths);
  plans.set(spec.files, { plan, bundled });
  return plan;
}

/** The most specific rules that cover a node, whether or not their patterns leave it out. Extra copies do not count. */
export function ownersOf(node: PayloadNode | undefined, plan: FilePlan): Share[] {
  const chain = node ? upFrom(node) : [];
  const covers = ({ rule, unmatched }: Share): boolean => !rule.extraCopy && !chain.some((each) => unmatched.has(each));
  for (const above of chain) {
    const own = plan.sharesAt(above).filter(covers);
    if (own.length > 0) return own;
  }
  return [];
}

/** Whether a share installs a node that lies at or under its source. */
export function reaches({ cut }: Share, node: PayloadNode): boolean {
  return cut.size === 0 || !upFrom(node).some((above) => cut.has(above));
}

/** Where a share puts a node that lies at or under its source, as a template. */
export function placeOf({ source, destination, files }: Share, node: PayloadNode): string {
  const relative = source?.children ? pathFrom(source, node) : (files[0]?.relative ?? "");
  return joinPath(destination, literal(relative));
}
