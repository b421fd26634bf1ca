import type { Spec } from "@/spec";
import { MESSAGE_NAMES } from "@/spec/languages/message-names";
import { hasWords, wordsOf } from "@/spec/search";
import { CONSTANTS, type Constant, PRODUCT_CONSTANTS } from "@/spec/text/constants";
import { isFixed, isVariableName, type NamedValue, namedValues } from "@/spec/variables/find-variable";

/** Something that a field can hold. A `rare` one shows only to those who search. */
export type Insertion = { text: string; label: string; group: string; rare?: boolean };

/** A plain text field takes only what is known at build time, and messages make sense only in wording. */
export type Takes = "nothing" | "fixed" | "any" | "wording";

const MAX_SHOWN = 80;

const MESSAGES = MESSAGE_NAMES.map(
  (name): Insertion => ({ text: `{msg:${name}}`, label: name, group: "Setup's own messages", rare: true }),
);

function ofConstants(constants: readonly Constant[], group: string): Insertion[] {
  return constants.map(({ name, label, rare }) => ({ text: `{${name}}`, label, group, rare }));
}

function ofValues(values: NamedValue[]): Insertion[] {
  const usable = new Map(values.map((named) => [named.entry.name, named]));
  return [...usable]
    .filter(([name]) => isVariableName(name))
    .map(([name, { list }]) => ({
      text: `{var:${name}}`,
      label: name,
      group: list === "controls" ? "Wizard fields" : "Variables",
    }));
}

export function insertionsOf(spec: Spec, takes: Takes): Insertion[] {
  if (takes === "nothing") return [];
  const product = ofConstants(PRODUCT_CONSTANTS, "Product");
  if (takes === "fixed") return [...ofValues(namedValues(spec).filter(isFixed)), ...product];
  const folders = ofConstants(
    CONSTANTS.filter(({ isFolder }) => isFolder),
    "Folders and files",
  );
  const others = ofConstants(
    CONSTANTS.filter(({ isFolder }) => !isFolder),
    "The PC and its user",
  );
  const rest = takes === "wording" ? [product, folders, others, MESSAGES] : [folders, product, others];
  return [...ofValues(namedValues(spec)), ...rest.flat()];
}

/** In groups, as they came. The group that holds the closest match is first, with that match at its head. */
export function searchInsertions(insertions: readonly Insertion[], query: string): Insertion[] {
  const words = wordsOf(query.replace(/[{}]/g, ""));
  if (words.length === 0) return insertions.filter(({ rare }) => !rare);
  const typed = words.join(" ");
  const distance = ({ text, label }: Insertion): number => {
    const names = [text.slice(1, -1), label].map((name) => name.toLowerCase());
    return names.includes(typed) ? 0 : names.some((name) => name.startsWith(typed)) ? 1 : 2;
  };
  const found = insertions
    .filter(({ text, label }) => hasWords(`${text} ${label}`, words))
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, MAX_SHOWN);
  return [...Map.groupBy(found, ({ group }) => group).values()].flat();
}
