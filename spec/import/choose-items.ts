import { testsOf } from "../conditions/condition";
import { SECTION_ORDER } from "../emit/statement";
import { type Draft, draftProject } from "./draft";
import type { Judge } from "./judge";
import type { Planned } from "./plan";
import { differences } from "./tables";

/** How much script may be compiled in all, in characters. What is undecided by then stays text. */
const EFFORT = 40_000_000;
const COST_OF_ANY_RUN = 40_000;
const COST_OF_A_FILE = 200;
const MAX_SWITCHES_TRIED = 12;

/** Later groups may name what earlier ones define. */
function groupsOf(candidates: readonly Planned[]): Planned[][] {
  const groupOf = ({ sort, section }: Planned): string => (sort === "define" ? sort : section);
  return ["define", "Code", ...SECTION_ORDER].map((group) => candidates.filter((each) => groupOf(each) === group));
}

/** As many items as give the script's own tables. A stretch that does not is found by halving, and stays text. */
class Search {
  chosen = new Set<Planned>();
  private runsLeft: number;

  constructor(private readonly judge: Judge) {
    const { plan, payload } = judge.groundwork;
    const size = plan.stretches.flatMap(({ lines }) => lines).reduce((sum, { text }) => sum + text.length, 0);
    this.runsLeft = Math.max(30, EFFORT / (COST_OF_ANY_RUN + size + payload.files.length * COST_OF_A_FILE));
  }

  /** Takes all of them but those that are plainly at fault, or else gives back the ones that are still in doubt. */
  tryAll(stretches: Planned[]): Planned[] {
    for (let rest = stretches; rest.length > 0 && this.runsLeft-- > 0; ) {
      const chosen = new Set([...this.chosen, ...rest]);
      const { isRight, blamed } = this.judge.judge(chosen);
      if (isRight) this.chosen = chosen;
      if (isRight) break;
      const faulty = new Set(blamed);
      const others = rest.filter((stretch) => !faulty.has(stretch));
      if (others.length === rest.length) return rest;
      rest = others;
    }
    return [];
  }

  halve(stretches: Planned[]): void {
    const doubtful = this.tryAll(stretches);
    if (doubtful.length < 2) return;
    this.halve(doubtful.slice(0, doubtful.length >> 1));
    this.halve(doubtful.slice(doubtful.length >> 1));
  }
}

/** Branches that are off have not been compared yet, so each switch that a block tests is turned the other way. */
function withoutInexactBlocks(judge: Judge, chosen: Set<Planned>): Set<Planned> {
  const blocks = [...chosen].filter(({ sort }) => sort === "block");
  if (blocks.length === 0) return chosen;
  const without = (dropped: Planned[]): Set<Planned> => new Set([...chosen].filter((each) => !dropped.includes(each)));
  const [gated, plain] = [draftProject(judge.groundwork, chosen), draftProject(judge.groundwork, without(blocks))];
  const settings = new Map<string, Planned[]>();
  for (const block of blocks) {
    for (const { value, operand } of block.items.flatMap(({ condition }) => (condition ? testsOf(condition) : []))) {
      const key = JSON.stringify([value, operand]);
      settings.set(key, [...(settings.get(key) ?? []), block]);
    }
  }
  const inexact = [...settings].slice(0, MAX_SWITCHES_TRIED).flatMap(([key, tested]) => {
    const [named, operand] = JSON.parse(key) as [string, string];
    const [a, b] = [gated, plain].map((draft) => {
      const variables = draft.spec.variables.map((each) =>
        `{var:${each.name}}` === named ? { ...each, value: otherValue(each.type, each.value, operand) } : each,
      );
      return judge.tablesOf({ ...draft, spec: { ...draft.spec, variables } });
    });
    // The other branch's sources may be missing, which an item and a line report differently.
    return a && b && b.errors.length === 0 && differences(a, b).length > 0 ? tested : [];
  });
  return without(inexact);
}

function otherValue(type: string, value: string, operand: string): string {
  if (value !== operand) return operand;
  return type === "number" ? String(Number(value) + 1) : "on";
}

export function chooseItems(judge: Judge): Draft {
  const candidates = judge.groundwork.plan.stretches.filter(({ isCandidate }) => isCandidate);
  const search = new Search(judge);
  if (search.tryAll(candidates).length > 0) {
    for (const group of groupsOf(candidates)) search.halve(group);
  }
  const chosen = withoutInexactBlocks(judge, search.chosen);
  const isRight = chosen.size === search.chosen.size || judge.judge(chosen).isRight;
  return draftProject(judge.groundwork, isRight ? chosen : search.chosen);
}
