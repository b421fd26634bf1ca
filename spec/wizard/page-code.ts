import { type Code, identifier, joinCode, pascal } from "../pascal/code";
import type { Spec } from "../schema";
import { literal, parseTemplate } from "../text/template";
import { valueCode } from "../variables/value-code";
import { isStandardPage, STANDARD_PAGE_TYPES } from "./standard-page-types";

/** The engine's constant for a standard page, or the variable that holds the number of one's own. */
export function pageCode(spec: Spec, id: string): Code {
  const name = isStandardPage(id)
    ? STANDARD_PAGE_TYPES[id].constant
    : `SsPage${spec.pages.findIndex((page) => page.id === id) + 1}`;
  return identifier(name);
}

/** An expression for a text on a page, which may name the install folder before anyone has chosen it. */
export function textCode(source: string): Code {
  const parts = parseTemplate(source).map((part) =>
    "text" in part ? literal(part.text) : `{${part.constant.replaceAll("{app}", "{code:SsPage_Folder}")}}`,
  );
  return valueCode(parts.join(""));
}

export function block(head: Code, lines: Code[]): Code {
  if (lines.length === 1) return pascal`${head} ${joinCode(lines, "")}`;
  return pascal`${head} begin\n  ${joinCode(lines, "\n  ")}\nend;`;
}
