import { LATER_MACROS } from "../engine/later-versions";
import { needsLaterVersion } from "../sections/later-feature";
import type { Token } from "./expression/lexer";
import { Failure, shorten, unknownName } from "./failure";
import { FUNCTIONS } from "./functions";
import { PREDEFINED } from "./predefined";
import type { Session } from "./session";

/** Says why a name is unknown, as exactly as can be told. */
export function explainUndeclared(session: Session, name: Token, locals: string[]): Failure {
  const { scopes, unit, budget } = session;
  const text = shorten(name.text);
  const version = LATER_MACROS.get(name.value);
  if (version) return new Failure("needs-later-version", needsLaterVersion(text, version), name);
  if (scopes.isHidden(name.value)) {
    const reason = "After a #sub has run, #define makes private names. Write #define public.";
    return new Failure("undeclared-name", `${text} is private to an outer file or subroutine. ${reason}`, name);
  }
  budget.spend(unit.output.lines.length / 4);
  if (isPascalName(session, name)) {
    const reason = "{#...} is filled in when the installer is built, before any code runs. Use the name without it.";
    return new Failure("pascal-name-in-preprocessor", `${text} is declared in the Pascal code, but ${reason}`, name);
  }
  const subroutines = Array.from(unit.subroutines.values(), (subroutine) => subroutine.name.text);
  const known = [...locals, ...scopes.names(), ...subroutines, ...Object.keys(FUNCTIONS), ...Object.keys(PREDEFINED)];
  budget.spend(known.length);
  const failure = unknownName("undeclared-name", `${text} is not defined.`, name, known);
  if (!failure.replacement) failure.message += ` Add #define ${text} above, or pass -D ${text}=VALUE.`;
  return failure;
}

function isPascalName({ unit, budget }: Session, name: Token): boolean {
  return (unit.output.openCode() ?? []).some(({ text }) => {
    budget.spendOnText(text.length);
    if (!text.toLowerCase().includes(name.value)) return false;
    budget.spend(text.length);
    const words: string[] = text.toLowerCase().match(/\w+|:=|\S/g) ?? [];
    const at = words.indexOf(name.value);
    const declares = words.indexOf(":", at) > 0 && [",", ":"].includes(words[at + 1] ?? "");
    return at >= 0 && (declares || (words[at + 1] === "=" && (at === 0 || words[at - 1] === "const")));
  });
}
