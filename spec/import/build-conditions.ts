// Plain #if blocks around entries, as conditions that are known when the project is built.
import { allOf, type Condition, negated } from "../conditions/condition";
import { literal } from "../text/template";
import { SWITCHED_ON } from "../variables/symbol";
import { literalOf } from "./calls";
import { type Directive, isBlank, isComment, type ScriptLine } from "./script-line";
import type { FoundVariable } from "./script-variables";

type FindVariable = (name: string) => FoundVariable | undefined;

export type GatedLine = { line: ScriptLine; condition: Condition | null; comments: ScriptLine[] };

function test({ name }: FoundVariable, operator: string, not: boolean, operand = ""): Condition {
  return { type: "value", not, value: `{var:${name}}`, operator, operand: literal(operand) };
}

function simpleTest(expression: string, find: FindVariable): Condition | undefined {
  const [, not, tested] = /^(!\s*)?defined(?:\s*\(\s*(\w+)\s*\))$/i.exec(expression) ?? [];
  const flag = tested ? find(tested) : undefined;
  if (flag?.type === "flag") return test(flag, "empty", !not);

  const [, name = "", sign, operand = ""] = /^(\w+)\s*(?:([=!]=)\s*(.+))?$/.exec(expression) ?? [];
  const variable = find(name);
  if (variable?.type === "number" && /^-?\d*$/.test(operand))
    return test(variable, "numberIs", sign !== "==", operand || "0");
  const text = literalOf(operand);
  // The preprocessor compares text without regard to case, as a condition does, but only for these letters.
  const isText =
    variable?.type === "text" || (variable?.type === "flag" && text !== "" && variable.value !== SWITCHED_ON);
  if (!variable || !isText || text === undefined || !/^[ -~]*$/.test(text)) return undefined;
  return text === "" ? test(variable, "empty", sign === "!=") : test(variable, "is", sign === "!=", text);
}

function conditionOf({ name, rest }: Directive, find: FindVariable): Condition | undefined {
  if (name.endsWith("def")) return simpleTest(`${name === "ifndef" ? "!" : ""}defined(${rest})`, find);
  if (name !== "if" && name !== "elif") return undefined;
  const type = rest.includes("||") ? "any" : "all";
  const parts = rest.split(type === "any" ? "||" : "&&").map((part) => simpleTest(part.trim(), find));
  const of = parts.filter((part) => part !== undefined);
  if (of.length < parts.length) return undefined;
  return of.length > 1 ? { type, not: false, of } : of[0];
}

/** Undefined unless the block holds nothing but entries, their comments and tests that conditions can make. */
export function gatedLines(block: readonly ScriptLine[], find: FindVariable): GatedLine[] | undefined {
  /** For each open block, the tests of its branches so far. `#else` is null. */
  const open: (Condition | null)[][] = [];
  const gated: GatedLine[] = [];
  let comments: ScriptLine[] = [];
  for (const line of block.filter((each) => !isBlank(each))) {
    const { directive } = line;
    if (isComment(line)) comments.push(line);
    else if (!directive) {
      const tests = open.flatMap((branches) =>
        branches.map((each, at) => (each && at < branches.length - 1 ? negated(each) : each)),
      );
      gated.push({ line, condition: allOf(...tests), comments });
      comments = [];
    } else if (/^(else|endif)$/.test(directive.name) && directive.rest !== "") return undefined;
    else if (directive.name === "endif") open.pop();
    else {
      const condition = directive.name === "else" ? null : conditionOf(directive, find);
      if (condition === undefined) return undefined;
      if (directive.name.startsWith("el")) open.at(-1)?.push(condition);
      else open.push([condition]);
    }
  }
  gated.at(-1)?.comments.push(...comments);
  return gated.length > 0 ? gated : undefined;
}
