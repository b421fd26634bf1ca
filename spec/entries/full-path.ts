import type { Condition } from "../conditions/condition";
import { conditionCode } from "../conditions/condition-code";
import { type CodeStatement, type ScriptSection, type Statement, textOf } from "../emit/statement";
import type { Context } from "../kinds/kind";
import { type Code, joinCode, pascal } from "../pascal/code";
import { lowerTemplate } from "../pascal/template-code";
import { inPhase } from "../recipes/phase";
import { variableIn } from "../text/constants";
import { parseTemplate } from "../text/template";

/** The parameter that says where an entry writes. */
const PLACE_IN: Partial<Record<ScriptSection, string>> = {
  Dirs: "Name",
  Files: "DestDir",
  Icons: "Name",
  INI: "Filename",
};

/** Not `{code:...}` or `{ini:...}`, whose value may come from an earlier step of the install. */
const KNOWN_BEFORE_COPYING = /^(?:(?:var|reg|param):|%)/i;

/** Stops Setup if a path that starts with a value from the PC is not a full one, and `when` and `also` hold. */
export function requireFullPath(
  path: string,
  when: Condition | null | undefined,
  context: Context,
  also: Code[] = [],
): CodeStatement<never>[] {
  if (!KNOWN_BEFORE_COPYING.test(path.slice(1))) return [];
  const [start] = parseTemplate(path);
  if (!start || !("constant" in start)) return [];
  const template = lowerTemplate(path);
  // The path comes first, so that the author's conditions are asked an extra time only if it is at fault.
  const tests = [pascal`SsFullPath_IsLacking(${template})`, ...(when ? [conditionCode(when, context)] : []), ...also];
  const refusal = pascal`SsFullPath_Refuse(${variableIn(start.constant) ?? `{${start.constant}}`}, ${template});`;
  const guard = pascal`if ${joinCode(tests, " and ")} then\n  ${refusal}`;
  return [{ ...inPhase("verify", undefined, context, guard), once: true }];
}

/** The same for the place that a line writes to, unless the author has taken a hand in when it runs. */
export function guardsOf(statement: Statement, context: Context): CodeStatement<never>[] {
  if (!("values" in statement)) return [];
  const { section, values, when, additions } = statement;
  const place = PLACE_IN[section];
  if (!place || additions?.asWritten || additions?.beforeInstall?.trim() || additions?.moreParameters.length) return [];
  if (/\bdontcopy\b/i.test(`${textOf(values.Flags)} ${additions?.moreFlags}`)) return [];
  const task = textOf(values.Tasks);
  return requireFullPath(textOf(values[place]), when, context, task ? [pascal`WizardIsTaskSelected(${task})`] : []);
}
