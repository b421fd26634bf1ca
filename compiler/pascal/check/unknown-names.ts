import { nearestName } from "../../diagnostics/problems";
import { LATER_NAMES } from "../../engine/script-api";
import { needsLaterVersion } from "../../sections/later-feature";
import { UNKNOWN } from "../model/base-types";
import { describeType } from "../model/describe";
import type { Value } from "../model/program";
import { isText, lineage, type PascalType } from "../model/types";
import type { Declaration, Name } from "../parse/syntax";
import { type Checker, invalid } from "./checker";
import { DELPHI_ADVICE } from "./foreign-names";

type Wanted = "value" | "constant" | "type" | "routine" | "label";

const namesOf = (...tables: ReadonlyMap<string, { name: string }>[]): string[] =>
  tables.flatMap((table) => Array.from(table.values(), ({ name }) => name));

/** Reports a name once in each routine, and not at all if an earlier error may have hidden its declaration. */
export function unknownName(checker: Checker, name: Name, wanted: Wanted): Value {
  const { key, text } = name;
  const { reportedNames, subjects } = checker.scope;
  const isEcho = !key || reportedNames.has(key) || checker.tree.skippedNames.has(key);
  if (isEcho || subjects.some(({ type }) => type === UNKNOWN) || !checker.wantsError(name)) return invalid(name);
  reportedNames.add(key);

  if (key === "RESULT") return checker.error("unknown-identifier", name, "Only a function has a Result.");
  if (wanted !== "value" && candidates(checker, "value").some((known) => known.toUpperCase() === key)) {
    return checker.error(`${wanted}-expected`, name, `${text} is no ${wanted}, but this place needs one.`);
  }
  const later = checker.tree.declarations.find((each) => each.start > name.start && declares(each, key));
  if (later) {
    const advice =
      later.kind === "routine" ? 'Move it up, or repeat its heading above with "forward;".' : "Move it up.";
    return checker.error("used-before-declaration", name, `${text} is declared further down. ${advice}`);
  }
  const advice = DELPHI_ADVICE.get(key);
  return (
    laterFeature(checker, name, key) ??
    (advice
      ? checker.error("delphi-only", name, `${text} is part of Delphi, but not of Pascal Script. ${advice}`)
      : withSuggestion(checker, "unknown-identifier", name, `${text} is not declared.`, candidates(checker, wanted)))
  );
}

export function unknownMember(checker: Checker, type: PascalType, name: Name): Value {
  if (!name.key || checker.tree.skippedNames.has(name.key) || !checker.wantsError(name)) return invalid(name);
  if (type.kind !== "class" && type.kind !== "interface" && type.kind !== "record") {
    const hasLength = isText(type) || type.kind === "array" || type.kind === "staticArray";
    const advice = hasLength ? "Use the value itself, or a function such as Length(X)." : "Use the value itself.";
    const message = `A value of type ${describeType(type)} has no members, so it has no ${name.text}. ${advice}`;
    return checker.error("member-of-plain-value", name, message);
  }
  for (const owner of type.kind === "class" ? lineage(type) : []) {
    const later = laterFeature(checker, name, `${owner.name.toUpperCase()}.${name.key}`);
    if (later) return later;
  }
  const message = `${describeType(type)} has no member ${name.text}.`;
  return withSuggestion(checker, "unknown-member", name, message, memberNames(type));
}

export function laterVersionOf(key: string): string | undefined {
  return LATER_NAMES.get(key.toLowerCase());
}

function laterFeature(checker: Checker, name: Name, key: string): Value | undefined {
  const version = laterVersionOf(key);
  return version ? checker.error("needs-later-version", name, needsLaterVersion(name.text, version)) : undefined;
}

function withSuggestion(checker: Checker, code: string, name: Name, message: string, known: string[]): Value {
  // Among thousands of names some are near any word, so a suggestion must start alike or differ only there.
  const isAlike = (other: string): boolean =>
    other[0] === name.key[0] || other.slice(1) === name.key.slice(1) || other.slice(1) === name.key;
  const alike = name.text.length > 2 ? known.filter((other) => isAlike(other.toUpperCase())) : [];
  const nearest = nearestName(name.text, alike);
  return checker.error(code, name, nearest ? `${message} Did you mean "${nearest}"?` : message, nearest);
}

function declares(declaration: Declaration, key: string): boolean {
  if (declaration.kind === "routine") return declaration.heading.name.key === key;
  if ("names" in declaration) return declaration.names.some((name) => name.key === key);
  return declaration.kind !== "main" && declaration.name.key === key;
}

function candidates(checker: Checker, wanted: Wanted): string[] {
  const { scope, globals, routines, library, constants, types } = checker;
  if (wanted !== "value")
    return namesOf({ constant: constants, type: types, routine: routines, label: scope.labels }[wanted]);
  const members = scope.subjects.flatMap(({ type }) => memberNames(type));
  return [...members, ...namesOf(scope.variables, globals, routines, library.routines, constants, types)];
}

function memberNames(type: PascalType): string[] {
  if (type.kind === "record") return namesOf(type.fieldsByName);
  if (type.kind === "interface") return lineage(type).flatMap(({ methods }) => namesOf(methods));
  if (type.kind !== "class") return [];
  return lineage(type).flatMap((owner) => namesOf(owner.members().properties, owner.members().methods));
}
