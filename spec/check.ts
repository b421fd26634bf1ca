import type { Severity } from "@/compiler/diagnostics/diagnostic";
import { changeOf, type Edit } from "./edits";
import { type Context, error, type Finding } from "./kinds/kind";
import { type FieldRef, type Part, resolvedParts } from "./parts";
import type { Spec } from "./schema";
import { findConstant } from "./text/constants";
import { parseTemplate } from "./text/template";

export type SpecProblem = {
  severity: Severity;
  code: string;
  message: string;
  field?: FieldRef;
  fix?: { title: string; edits: Edit[] };
};

const SEVERITY_ORDER: Severity[] = ["error", "warning", "notice"];

/** Faults that any text field can have. */
function* checkTexts({ kind, item }: Part): Generator<Finding> {
  const unused = kind.unused?.(item) ?? [];
  const multiline = kind.multiline?.(item) ?? [];
  for (const [name, { label, control }] of Object.entries(kind.fields)) {
    const value = item[name];
    if (typeof value !== "string" || unused.includes(name)) continue;
    const controls = multiline.includes(name) ? /[^\P{Cc}\t\n]/gu : /[^\P{Cc}\t]/gu;
    if (value.match(controls)) {
      const fix = { title: "Replace it with a space", values: { [name]: value.replace(controls, " ") } };
      yield error(name, "control-character", `${label} holds a line break or a control character.`, fix);
    }
    if (control.type !== "template") continue;
    const unknown = parseTemplate(value).find((part) => "constant" in part && !findConstant(part.constant));
    if (unknown && "constant" in unknown) {
      const message = `{${unknown.constant}} is not a constant. In a project file, write {{ for a plain brace.`;
      yield error(name, "unknown-constant", message);
    }
  }
}

/** Everything that is wrong with a project or likely to surprise its users, the worst first. */
export function checkSpec(spec: Spec, { payload, assets }: Omit<Context, "spec">): SpecProblem[] {
  const context = { spec, payload, assets };
  const problems: SpecProblem[] = [];
  for (const part of resolvedParts(context)) {
    for (const { field, fix, ...finding } of [...checkTexts(part), ...part.kind.check(part.item, context)]) {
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
