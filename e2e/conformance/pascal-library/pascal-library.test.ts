import { beforeAll, describe, expect, test } from "vitest";
import {
  DEPRECATED_FUNCTIONS,
  declaredName,
  LATER_NAMES,
  SCRIPT_CLASSES,
  SCRIPT_CONSTANTS,
  SCRIPT_EVENTS,
  SCRIPT_FUNCTIONS,
  SCRIPT_NATIVE_FUNCTIONS,
  SCRIPT_TYPES,
  SCRIPT_VARIABLES,
} from "@/compiler/engine/script-api";
import { disassemble } from "@/compiler/pascal/disassemble";
import { checkSuite } from "../support/check-suite";
import { compileWithOurs } from "../support/ours";
import { readRecords } from "../support/records";
import { cases } from "./cases";

checkSuite(import.meta.dirname, cases);

const records = readRecords(import.meta.dirname);
const built = cases.filter(({ name }) => records[name]?.digest);
const functions = [...SCRIPT_FUNCTIONS, ...SCRIPT_NATIVE_FUNCTIONS].map(declaredName);
const declared = [...SCRIPT_CONSTANTS, ...SCRIPT_TYPES, ...SCRIPT_VARIABLES, ...SCRIPT_CLASSES].map(({ name }) => name);
const members = SCRIPT_CLASSES.flatMap(({ name: owner, methods, properties }) => [
  ...methods.map((method) => `${owner}.${declaredName(method)}`),
  ...properties.filter(({ canRead }) => canRead).map(({ name }) => `${owner}.${name}`),
  ...properties.filter(({ canWrite }) => canWrite).map(({ name }) => `${owner}.${name}:=`),
]);

describe("the cases that the official compiler builds", () => {
  let listing = "";
  beforeAll(async () => {
    for (const each of built) {
      const bytecode = (await compileWithOurs(each)).content?.bytecode;
      if (bytecode instanceof Uint8Array) listing += disassemble(bytecode);
    }
  });

  test("import every function, method, property reader and property writer", () => {
    const imported = new Set(listing.match(/(?<=^import )\S+/gm));
    expect([...functions, ...members].filter((name) => !imported.has(name.toUpperCase()))).toEqual([]);
  });

  test("handle every event, by its name and by an attribute", () => {
    const isHandled = (name: string) =>
      listing.includes(`routine ${name.toUpperCase()}(`) && listing.includes(`('${name}'))>`);
    expect(SCRIPT_EVENTS.map(declaredName).filter((name) => !isHandled(name))).toEqual([]);
  });

  test("name every constant, type, variable and class", () => {
    const used = new Set(built.flatMap(({ script }) => String(script).toLowerCase().match(/\w+/g)));
    expect(declared.filter((name) => !used.has(name.toLowerCase()))).toEqual([]);
  });
});

test("no name is put down to a later version that this one has", () => {
  expect([...functions, ...declared, ...members].filter((name) => LATER_NAMES.has(name.toLowerCase()))).toEqual([]);
});

test("deprecated functions and their replacements exist", () => {
  expect(functions).toEqual(expect.arrayContaining(Object.entries(DEPRECATED_FUNCTIONS).flat(2)));
});
