import { nearestName } from "../diagnostics/problems";
import { CONSTANT_FORMS, CONSTANTS, REGISTRY_CONSTANTS, RENAMED_CONSTANTS, USER_CONSTANTS } from "../engine/constants";
import { BARE_GUID } from "../engine/guid";
import { listInWords } from "../engine/value-kinds";
import { MAX_NESTING } from "../limits";
import { type Phrase, partOf, spanOf } from "../source/source-line";
import type { Context } from "./context";

type Found = { start: number; end: number; closed: boolean };
type Scope = { registryType?: string; depth?: number };

/** The outermost constants of a text. `{{` is a literal brace at any depth. */
function findConstants(text: string): Found[] {
  const found: Found[] = [];
  let [depth, start] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    const brace = text[index];
    if (brace === "{" && text[index + 1] === "{") index++;
    else if (brace === "{" && depth++ === 0) start = index;
    if (brace === "}" && depth > 0 && --depth === 0) found.push({ start, end: index + 1, closed: true });
  }
  return depth > 0 ? [...found, { start, end: text.length, closed: false }] : found;
}

export function hasConstants(text: string): boolean {
  return findConstants(text).length > 0;
}

/** The text with its constants blotted out, so that a search finds only what lies between them. */
export function maskConstants(text: string): string {
  let masked = "";
  for (const { start, end } of findConstants(text))
    masked += text.slice(masked.length, start) + "_".repeat(end - start);
  return masked + text.slice(masked.length);
}

export const escapeBraces = (text: string): string => text.replaceAll("{", "{{");
export const unescapeBraces = (text: string): string => text.replaceAll("{{", "{");

export function checkConstants(context: Context, value: Phrase, scope: Scope = {}): void {
  if (!value.text.includes("{")) return;
  for (const { start, end, closed } of findConstants(value.text)) {
    const constant = partOf(value, start, end);
    const form = CONSTANT_FORMS.find(({ prefix }) => constant.text.startsWith(prefix, 1));
    if (!closed) {
      const message = `"${constant.text}" has no closing brace. For a literal brace, write {{.`;
      context.problems.error("unclosed-constant", constant, message);
    } else if (form) checkForm(context, constant, form, scope);
    else checkName(context, constant, scope);
  }
}

function checkName({ problems, userAreas }: Context, constant: Phrase, { registryType = "" }: Scope): void {
  const written = constant.text.slice(1, -1);
  const name = RENAMED_CONSTANTS.get(written) ?? written;
  const registryTypes = REGISTRY_CONSTANTS.get(name);
  if (name !== written)
    problems.warning("renamed-constant", constant, `${constant.text} is now called {${name}}.`, `{${name}}`);
  if (USER_CONSTANTS.includes(name)) userAreas.push(constant);
  if (CONSTANTS.includes(name) || registryTypes?.includes(registryType)) return;
  if (registryTypes) {
    const message = `${constant.text} can only stand in registry data of type ${listInWords(registryTypes)}.`;
    problems.error("misplaced-constant", constant, message);
    return;
  }
  if (BARE_GUID.test(name)) {
    const message = `A single brace starts a constant. Write this GUID with two opening braces: {${constant.text}`;
    problems.error("unknown-constant", constant, message, `{${constant.text}`);
    return;
  }
  const nearest = nearestName(name, CONSTANTS);
  const replacement = nearest ? `{${nearest}}` : `{${constant.text}`;
  const advice = nearest
    ? `Did you mean ${replacement}?`
    : `To keep it as text, double the first brace: ${replacement}`;
  problems.error("unknown-constant", constant, `${constant.text} is not a constant. ${advice}`, replacement);
}

function checkForm(context: Context, constant: Phrase, form: (typeof CONSTANT_FORMS)[number], scope: Scope): void {
  const depth = (scope.depth ?? 0) + 1;
  if (depth > MAX_NESTING) {
    context.problems.error("nested-too-deeply", constant, `Constants may nest at most ${MAX_NESTING} deep.`);
    return;
  }
  const body = partOf(constant, form.prefix.length + 1, constant.text.length - 1);
  const masked = maskConstants(body.text);
  if (form.shape?.test(masked) === false || /%(?![\da-f]{2})/i.test(masked)) {
    const message = `${constant.text} is not valid. Write it as ${form.usage}, and a literal % as %25.`;
    context.problems.error("invalid-constant", constant, message);
    return;
  }
  const upTo = (separator: string): Phrase => partOf(body, 0, `${masked}${separator}`.indexOf(separator));
  if (form.prefix === "cm:") context.messageReferences.push(upTo(","));
  // The engine undoes percent escapes before it looks for constants, so an escaped brace can open one.
  const text = body.text.replace(/%7[bd]/gi, (code, at: number) =>
    masked[at] === "%" ? decodeURIComponent(code) : code,
  );
  checkConstants(context, { ...body, text }, { ...scope, depth });
  if (form.prefix === "code:") {
    const written = upTo("|");
    const name = written.text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
    context.codeReferences.push({ name, parameters: ["String"], result: "String", span: spanOf(written) });
  }
}
