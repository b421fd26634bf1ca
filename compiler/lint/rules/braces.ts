import { nearestName } from "../../diagnostics/problems";
import { CONSTANTS, RENAMED_CONSTANTS } from "../../engine/constants";
import { BARE_GUID } from "../../engine/guid";
import type { Expression } from "../../pascal/parse/syntax";
import { leftChain } from "../../pascal/parse/walk";
import type { Program } from "../program";
import type { RuleContext } from "../rule";
import { allStatements, ownExpressions, rootName, textsIn, usesIn } from "../syntax-walk";

type Text = Extract<Expression, { kind: "text" }>;

const DOUBLED_APP_ID = /\{\{[^{}]+\}\}?_is1|Uninstall\\\{\{/i;
/** Calls after which a doubled brace may well be single. */
const REWRITES = /^(EXPANDCONSTANT(EX)?|STRINGCHANGE(EX)?|DELETE|COPY)$/;

/** The literals that are joined into the value, as opposed to those that other calls consume. */
function joinedTexts(value: Expression, { constants }: Program): Text[] {
  const { first, operations } = leftChain<Expression>(value);
  return [first, ...operations.map(({ right }) => right)].flatMap((part) => {
    const piece = part.kind === "name" ? constants.get(part.name.key) : part;
    return piece?.kind === "text" ? { ...piece, start: part.start, end: part.end } : [];
  });
}

function checkExpansion({ warn }: RuleContext, text: Text): void {
  for (const [, name] of text.value.matchAll(/\{\{|\{([\w-]+)\}/g)) {
    if (!name || CONSTANTS.includes(name) || RENAMED_CONSTANTS.has(name)) continue;
    const nearest = nearestName(name, CONSTANTS);
    const otherwise = nearest
      ? `Did you mean {${nearest}}?`
      : `If it is a #define, write '{#${name}}' and drop the call.`;
    const advice = BARE_GUID.test(name) ? "Drop the call, or double the GUID's opening brace." : otherwise;
    warn(
      "unknown-constant-in-code",
      text,
      `ExpandConstant takes {${name}} for a constant, and raises an error. ${advice}`,
    );
  }
}

function checkExpansions(context: RuleContext): void {
  const { program } = context;
  for (const { body } of program.routines.values()) {
    if (!/ExpandConstant/i.test(program.text.slice(body.start, body.end))) continue;
    for (const statement of allStatements(body)) {
      for (const expression of ownExpressions(statement)) {
        if (!/ExpandConstant/i.test(program.text.slice(expression.start, expression.end))) continue;
        const expanded = usesIn(expression).flatMap((use) => (use.name.key === "EXPANDCONSTANT" ? use.arguments : []));
        for (const text of expanded.flatMap((value) => joinedTexts(value, program))) checkExpansion(context, text);
      }
    }
  }
}

function checkDoubledAppIds({ program, warn }: RuleContext): void {
  if (!DOUBLED_APP_ID.test(program.text)) return;
  const statements = [...program.routines.values()].flatMap(({ body }) => allStatements(body));
  const uses = statements.flatMap(ownExpressions).flatMap(usesIn);
  const rewritten = uses.filter(({ name }) => REWRITES.test(name.key)).flatMap((use) => use.arguments);
  const safeTexts = new Set(rewritten.flatMap(textsIn));
  const safeNames = new Set(rewritten.flatMap(usesIn).map(({ name }) => name.key));
  const candidates = [
    ...[...program.constants].flatMap(([key, value]) => (safeNames.has(key) ? [] : value)),
    ...statements.flatMap((statement) =>
      statement.kind === "assignment" && safeNames.has(rootName(statement.target)?.key ?? "")
        ? []
        : ownExpressions(statement),
    ),
  ];
  for (const text of candidates.flatMap(textsIn)) {
    if (!DOUBLED_APP_ID.test(text.value) || safeTexts.has(text)) continue;
    const fault = "The AppId's brace is still doubled here, so this registry key never exists.";
    warn("doubled-brace-in-key", text, `${fault} Pass the text through ExpandConstant.`);
  }
}

export function checkBraces(context: RuleContext): void {
  checkExpansions(context);
  checkDoubledAppIds(context);
}
