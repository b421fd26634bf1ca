import { expect, test } from "vitest";
import { ANSI_CHAR, ANY_STRING, CHAR } from "@/compiler/pascal/model/base-types";
import { partsOfAction, valuesIn } from "@/compiler/pascal/model/walk";
import { compileText, SETUP } from "@/compiler/testing/compile-text";
import { CodeSection } from "../emit/code-section";
import { UNIT_SOURCES } from "../generated/pascal-units";
import { Code } from "./code";

/** A script with one unit, the units that it needs, and empty hooks. */
function compileUnit(name) {
  const code = new CodeSection();
  code.add({ code: new Code(`const Ss${name.replaceAll("-", "")}_Wanted = 1;`), field: { section: "product" } });
  const lines = code.lines("").map(({ pieces }) => pieces.map(({ text }) => text).join(""));
  return compileText([SETUP, "[Code]", ...lines].join("\n"));
}

function valuesOf(action) {
  const { values, actions } = partsOfAction(action);
  return [...values.flatMap(valuesIn), ...actions.flatMap(valuesOf)];
}

/**
 * Copy, Trim, LowerCase and their kin have the type AnyString. Where that is not assigned or passed as a String, it
 * goes through the system code page and loses other letters.
 */
function narrowedParts(value) {
  if (value.kind === "call")
    return value.arguments.flatMap(({ type, value: part }) => (type === ANY_STRING ? part : []));
  if (value.kind !== "binary") return [];
  const { left, right, operator } = value;
  if (operator !== "+" && (left.kind === "constant" || right.kind === "constant")) return [];
  return (operator === "+" ? [right] : [left, right]).filter(({ type }) => type === ANY_STRING);
}

/** Given one character, Pos searches ANSI text: other letters are question marks there, or count twice. */
function searchesAnsi({ kind, callee, arguments: given }) {
  return kind === "call" && callee.name === "Pos" && [ANSI_CHAR, CHAR].includes(given[0].value.type);
}

test.each(Object.keys(UNIT_SOURCES))("the unit %s compiles alone, and keeps every letter", (name) => {
  const { diagnostics, pascal } = compileUnit(name);
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
  const values = (pascal?.program.bodies ?? []).flatMap(({ block }) => valuesOf(block));
  const textOf = ({ start, end }) => pascal.text.slice(start, end);
  expect(values.flatMap(narrowedParts).map(textOf)).toEqual([]);
  expect(values.filter(searchesAnsi).map(textOf), "Write Pos('' + 'x', Text)").toEqual([]);
});
