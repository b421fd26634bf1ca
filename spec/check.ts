import type { Severity } from "@/compiler/diagnostics/diagnostic";
import { checkFields } from "./check-fields";
import { type BuildTarget, configure } from "./configurations/configure";
import { changeOf, type Edit } from "./edits";
import type { Context } from "./kinds/kind";
import { type FieldRef, resolvedParts } from "./parts";
import type { Spec } from "./schema";

export type SpecProblem = {
  severity: Severity;
  code: string;
  message: string;
  field?: FieldRef;
  fix?: { title: string; edits: Edit[] };
};

const SEVERITY_ORDER: Severity[] = ["error", "warning", "notice"];

/** Everything that is wrong with a project or likely to surprise its users, the worst first. */
export function checkSpec(
  stored: Spec,
  { payload, assets }: Omit<Context, "spec">,
  target?: BuildTarget,
): SpecProblem[] {
  const spec = configure(stored, target);
  const context = { spec, payload, assets };
  const problems: SpecProblem[] = [];
  for (const part of resolvedParts(context)) {
    for (const { field, fix, ...finding } of [...checkFields(part, context), ...part.kind.check(part.item, context)]) {
      const edits = fix && { fix: { title: fix.title, edits: [changeOf(part.owner, fix.values)] } };
      problems.push({ ...finding, field: { ...part.owner, name: field }, ...edits });
    }
  }
  if (spec.files.length === 0 && payload.files.length > 0) {
    const message = "No rule says where the files go, so none would be installed. Add one under Files.";
    problems.push({ severity: "error", code: "no-file-rules", message });
  }
  return problems.sort((a, b) => SEVERITY_ORDER.indexOf(a.severity) - SEVERITY_ORDER.indexOf(b.severity));
}
