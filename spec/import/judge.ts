import type { CompilerHost } from "@/compiler/host/host";
import { checkSpec, type SpecProblem } from "../check";
import type { BuildTarget } from "../configurations/configure";
import { type EmittedScript, emitScript } from "../emit/emit-script";
import { inlineSymbol } from "../emit/symbols";
import { parseSpec, SpecFormatError } from "../schema";
import { type Draft, draftProject, type Groundwork } from "./draft";
import { draftHost, inProjectPayload, withStandIns } from "./draft-host";
import type { Gathered } from "./gather-files";
import type { Planned } from "./plan";
import { differences, type Tables, tablesOf } from "./tables";

/** `blamed` are the stretches that are known to be at fault, if any are. */
export type Verdict = { draft: Draft; isRight: boolean; blamed: Planned[] };

/** Builds drafts as far as their tables, and says whether those are the script's. */
export class Judge {
  constructor(
    readonly groundwork: Groundwork,
    private readonly gathered: Gathered,
    private readonly base: CompilerHost,
    private readonly now: number,
    public reference: Tables,
  ) {}

  emit(draft: Draft, target?: BuildTarget): EmittedScript {
    return emitScript(draft.spec, this.groundwork.payload, target);
  }

  hostOf(draft: Draft, script = this.emit(draft)): CompilerHost {
    return draftHost(this.base, this.gathered, script, draft.assets);
  }

  tablesOf(draft: Draft, script = this.emit(draft)): Tables {
    return tablesOf({
      host: this.hostOf(draft, script),
      script: "setup.iss",
      now: this.now,
      withStandIns: (host) => withStandIns(host, this.gathered.standIns, inProjectPayload),
      inPayload: inProjectPayload,
    });
  }

  problemsOf({ spec, assets }: Draft): SpecProblem[] {
    return checkSpec(spec, { payload: this.groundwork.payload, assets: [...assets.keys()] });
  }

  judge(chosen: ReadonlySet<Planned>): Verdict {
    const draft = draftProject(this.groundwork, chosen);
    const refused = [...chosen].filter((stretch) => !draft.owners.has(stretch));
    if (refused.length > 0) return { draft, isRight: false, blamed: refused };
    if (!isStorable(draft)) return { draft, isRight: false, blamed: [] };
    const errors = this.problemsOf(draft).filter(({ severity }) => severity === "error");
    const faulty = new Set(errors.map(({ field }) => (field && "id" in field ? `${field.list} ${field.id}` : "")));
    const blamed = [...draft.owners].filter(([, owners]) => owners.some(({ list, id }) => faulty.has(`${list} ${id}`)));
    if (errors.length > 0) return { draft, isRight: false, blamed: blamed.map(([stretch]) => stretch) };
    const script = this.emit(draft);
    const frozen = withLostVariables(draft, script);
    const isRight = frozen.length === 0 && differences(this.reference, this.tablesOf(draft, script)).length === 0;
    return { draft, isRight, blamed: frozen };
  }
}

function isStorable({ spec }: Draft): boolean {
  try {
    parseSpec(spec);
    return true;
  } catch (error) {
    if (error instanceof SpecFormatError) return false;
    throw error;
  }
}

/** A computed variable that is filled in with today's value would be wrong in the next release. */
function withLostVariables({ spec, owners }: Draft, { text, origins }: EmittedScript): Planned[] {
  const computed = new Set(spec.variables.filter(({ type }) => type === "expression").map(({ name }) => name));
  const printed = new Map<string, string>();
  for (const { start, end, field } of origins) {
    const piece = text.slice(start, end);
    const name = /^[\w.]+(?==)/.exec(piece)?.[0].toLowerCase();
    for (const key of ["id" in field ? field.id : "", name ? `${name}=` : ""]) {
      if (key && piece.includes("{#")) printed.set(key, (printed.get(key) ?? "") + piece);
    }
  }
  return [...owners]
    .filter(([{ sort, items }, own]) =>
      items.some(({ line, variables, parameters }, index) => {
        const key = sort === "directive" ? `${parameters[0]?.name.toLowerCase()}=` : (own[index]?.id ?? "");
        // A build renews the value before it looks for a rule's files.
        const others = parameters.filter(({ name }) => line.section !== "Files" || !/^Source$/i.test(name));
        const isNeeded = (name: string): boolean =>
          computed.has(name) && others.some(({ value }) => value.includes(`{var:${name}}`));
        return (
          line.isActive &&
          variables.some(({ name }) => isNeeded(name) && !printed.get(key)?.includes(inlineSymbol(name)))
        );
      }),
    )
    .map(([stretch]) => stretch);
}
