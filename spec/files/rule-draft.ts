import { createEntry, type Edit } from "../edits";
import type { Values } from "../kinds/fields";
import { type FileRule, fileRuleFields } from "../kinds/file-rule";
import { literal } from "../text/template";
import { backslashed, joinPath } from "../text/windows-path";
import { anchored, excludePatterns, leftOutBy, patternsWithin } from "./excludes";
import { DEFAULT_DESTINATION, type FilePlan, ownersOf, placeOf, type Rule, type Share } from "./file-plan";
import { type PayloadNode, pathFrom, upFrom } from "./payload-tree";

/** Whether the author's own patterns leave a node out of a share. */
export function isLeftOut({ rule, source }: Share, node: PayloadNode): boolean {
  if (!source || rule.excludes === "") return false;
  const matches = leftOutBy(excludePatterns(rule.excludes));
  const chain = upFrom(node);
  return chain.slice(0, chain.indexOf(source)).some((each) => matches(pathFrom(source, each)));
}

/** A new rule that does for one node just what the broader one does. Without one, it goes to the install folder. */
export function narrowed(share: Share | undefined, node: PayloadNode): Rule {
  const folder = node.children ? node : (node.parent as PayloadNode);
  const destination = share ? placeOf(share, folder) : joinPath(DEFAULT_DESTINATION, literal(backslashed(folder.path)));
  const inherited = share?.source && node.children ? excludePatterns(share.rule.excludes) : [];
  const excludes = share?.source ? patternsWithin(inherited, pathFrom(share.source, node)).join(", ") : "";
  // It must take its files out of the broader rule, which a line that stands as written does not.
  const own = { asWritten: false, spellings: [], comment: "", ...(!node.children && { pattern: "", depth: "all" }) };
  return createEntry("files", {
    ...share?.rule,
    ...own,
    source: node.path,
    destination,
    excludes,
    newName: "",
  }) as Rule;
}

function differences(before: Rule, after: Rule): Partial<Values> {
  const names = Object.keys(fileRuleFields) as (keyof FileRule)[];
  const textOf = (rule: Rule, name: keyof FileRule): string =>
    JSON.stringify(name === "destination" ? rule.destination || DEFAULT_DESTINATION : rule[name]);
  const changed = names.filter((name) => textOf(before, name) !== textOf(after, name));
  return Object.fromEntries(changed.map((name) => [name, after[name]]));
}

function isAlike(a: Rule, b: Rule): boolean {
  return Object.keys(differences(a, b)).length === 0;
}

/** Gathers the changes of one action to the file rules, so that it reads one plan however many files it concerns. */
export class RuleDraft {
  private readonly rules = new Map<string, Rule | undefined>();

  constructor(readonly plan: FilePlan) {}

  put(rule: Rule): void {
    this.rules.set(rule.id, rule);
  }

  change({ rule }: Share, values: Partial<FileRule>): void {
    this.put({ ...(this.rules.get(rule.id) ?? rule), ...values });
  }

  remove({ rule }: Share): void {
    this.rules.set(rule.id, undefined);
  }

  /** Adds or drops the pattern that names just this node. */
  setLeftOut(share: Share, node: PayloadNode, leftOut: boolean): void {
    const pattern = anchored(pathFrom(share.source as PayloadNode, node));
    const { excludes } = this.rules.get(share.rule.id) ?? share.rule;
    const others = excludePatterns(excludes).filter((other) => other.toLowerCase() !== pattern.toLowerCase());
    this.change(share, { excludes: [...others, ...(leftOut ? [pattern] : [])].join(", ") });
  }

  /**
   * Changes what happens to one node, and to nothing beside it. It gets a rule of its own if it needs one, and loses it
   * once the broader rule would do the same. Of several rules for it, `only` those change.
   */
  revise(node: PayloadNode, values: Partial<FileRule>, only?: readonly Share[]): void {
    for (const copy of only?.filter(({ rule }) => rule.extraCopy) ?? []) {
      if (copy.source === node) this.change(copy, values);
      else {
        this.setLeftOut(copy, node, true);
        this.put({ ...narrowed(copy, node), ...values });
      }
    }
    const owners = ownersOf(node, this.plan);
    if (only && !owners.some((owner) => only.includes(owner))) return;
    if (owners.length === 0) this.put({ ...narrowed(undefined, node), ...values });
    for (const owner of owners) {
      const own = owner.source === node ? owner.rule : narrowed(owner, node);
      const revised = !only || only.includes(owner) ? { ...own, ...values } : own;
      if (owners.length > 1 || !this.isNeedless(revised, node)) this.put(revised);
      else if (owner.source === node) this.remove(owner);
    }
  }

  edits(): Edit[] {
    return [...this.rules].flatMap(([id, rule]): Edit[] => {
      const before = this.plan.shareOf(id)?.rule;
      if (!rule) return [{ type: "remove", list: "files", id }];
      if (!before) return [{ type: "add", list: "files", entry: rule }];
      return isAlike(before, rule) ? [] : [{ type: "update", list: "files", id, values: differences(before, rule) }];
    });
  }

  private isNeedless(rule: Rule, node: PayloadNode): boolean {
    const [broader, another] = ownersOf(node.parent, this.plan);
    return broader !== undefined && !another && !isLeftOut(broader, node) && isAlike(narrowed(broader, node), rule);
  }
}
