import type { Severity } from "@/compiler/diagnostics/diagnostic";
import { checkFields } from "./check-fields";
import { origins } from "./configurations/choose";
import { type BuildTarget, configure } from "./configurations/configure";
import { changeOf, createEntry, type Edit } from "./edits";
import type { Context, Finding } from "./kinds/kind";
import { checkTranslations } from "./languages/check-translations";
import { type FieldRef, type Owner, partsOf, resolvedParts } from "./parts";
import type { Spec } from "./schema";
import { checkLinks } from "./uses/check-links";
import { checkLine } from "./written/check-line";
import { withLeniency } from "./written/leniency";

export type SpecProblem = {
  severity: Severity;
  code: string;
  message: string;
  field?: FieldRef;
  fix?: { title: string; edits: Edit[] };
};

const SEVERITY_ORDER: Severity[] = ["error", "warning", "notice"];

function toProblem({ field, range, fix, ...finding }: Finding, owner: Owner): SpecProblem {
  const problem = { ...finding, field: { ...owner, name: field, ...(range && { range }) } };
  if (!fix) return problem;
  const edits = [...(fix.values ? [changeOf(owner, fix.values)] : []), ...(fix.edits ?? [])];
  return { ...problem, fix: { title: fix.title, edits } };
}

/** Checks a configured spec, and pauses after each section or entry so that a browser can draw in between. */
export function* checkInSteps(context: Context): Generator<void, SpecProblem[]> {
  const { spec, payload } = context;
  const problems: SpecProblem[] = [];
  for (const part of resolvedParts(context)) {
    const findings = [
      ...checkFields(part, context),
      ...part.kind.check(part.item, context),
      ...checkLine(part, context),
    ];
    for (const finding of withLeniency(findings, part, spec)) problems.push(toProblem(finding, part.owner));
    yield;
  }
  for (const [finding, owner] of checkTranslations(context)) problems.push(toProblem(finding, owner));
  const stored = origins.get(spec)?.stored ?? spec;
  const storedContext = { ...context, spec: stored };
  for (const part of partsOf(stored)) {
    for (const finding of checkLinks(part, storedContext)) problems.push(toProblem(finding, part.owner));
    yield;
  }
  if (spec.files.length === 0 && !spec.imported.active && payload.files.length > 0) {
    const message = "No rule says where the files go, so none would be installed. Add one under Files.";
    const edits: Edit[] = [{ type: "add", list: "files", entry: { ...createEntry("files"), id: "all-files" } }];
    problems.push({ severity: "error", code: "no-file-rules", message, fix: { title: "Install all files", edits } });
  }
  return worstFirst(problems);
}

export function worstFirst(problems: SpecProblem[]): SpecProblem[] {
  return problems.sort((a, b) => SEVERITY_ORDER.indexOf(a.severity) - SEVERITY_ORDER.indexOf(b.severity));
}

export function allAtOnce<Result>(steps: Generator<void, Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

/** Everything that is wrong with a project or likely to surprise its users, the worst first. */
export function checkSpec(
  stored: Spec,
  { payload, assets }: Omit<Context, "spec">,
  target?: BuildTarget,
): SpecProblem[] {
  return allAtOnce(checkInSteps({ spec: configure(stored, target), payload, assets }));
}
