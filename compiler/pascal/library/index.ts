import {
  SCRIPT_CLASSES,
  SCRIPT_CONSTANTS,
  SCRIPT_EVENTS,
  SCRIPT_FUNCTIONS,
  SCRIPT_NATIVE_FUNCTIONS,
  SCRIPT_TYPES,
  SCRIPT_VARIABLES,
} from "../../engine/script-api";
import { resolveSignature, resolveType, type TypeScope } from "../check/resolve-type";
import { integerLiteral, wholeConstant } from "../constants/literals";
import { tokenize } from "../lex/tokenize";
import { BASE_INTERFACES, LEADING_TYPES, OPEN_VARIANT_ARRAY, VARIANT_ARRAY } from "../model/base-types";
import {
  type ConstantSymbol,
  type RoutineSymbol,
  type Signature,
  signatureFlags,
  type TypeSymbol,
  type VariableSymbol,
} from "../model/symbols";
import { isChar, type PascalType } from "../model/types";
import { Cursor } from "../parse/cursor";
import { parseMethodHeading, parseType } from "../parse/types";
import { createClass, type DeclarationReader } from "./classes";
import { LANGUAGE_CONSTANTS, LANGUAGE_ROUTINES, LANGUAGE_TYPES } from "./language";
import { once } from "./lazy";

/** All that a script can use without declaring it, by upper-case name. It never changes, so all scripts share it. */
export type Library = {
  types: ReadonlyMap<string, TypeSymbol>;
  constants: ReadonlyMap<string, ConstantSymbol>;
  variables: readonly VariableSymbol[];
  /** A declaration is parsed when a script first needs it. */
  routines: ReadonlyMap<string, { name: string; symbol: () => RoutineSymbol }>;
  events: ReadonlyMap<string, { name: string; signature: Signature }>;
  /** The types of open array parameters, by name. They are made as the declarations are parsed. */
  openArray: TypeScope["openArray"];
};

export const getLibrary: () => Library = once(createLibrary);

function createLibrary(): Library {
  const types = new Map<string, TypeSymbol>();
  const constants = new Map<string, ConstantSymbol>();
  const openArrays = new Map<string, PascalType>([[OPEN_VARIANT_ARRAY.name, OPEN_VARIANT_ARRAY]]);
  const addType = (type: PascalType, name = type.name): void => {
    types.set(name.toUpperCase(), { kind: "type", name, type });
  };
  const typeNamed = (name: string): PascalType => types.get(name.toUpperCase())?.type ?? broken(`no type ${name}`);
  const scope: TypeScope = {
    isLibrary: true,
    findType: ({ text }) => typeNamed(text),
    evaluate: (bound) => (bound.kind === "integer" ? integerLiteral(bound.text) : broken("a bound is no number")),
    addEnumMember: ({ key, text }, type, value) => constants.set(key, { kind: "constant", name: text, type, value }),
    existingArray: () => undefined,
    openArray: (type) => openArrays.get(type.name) ?? openArrays.set(type.name, type).get(type.name) ?? type,
    error: (_code, _range, message) => broken(message),
  };
  const read: DeclarationReader = {
    type: typeNamed,
    heading: (declaration) => {
      const heading = parse(declaration, parseMethodHeading);
      return { name: heading.name.text, signature: resolveSignature(scope, heading) };
    },
  };

  for (const type of [...LEADING_TYPES, VARIANT_ARRAY, ...BASE_INTERFACES]) addType(type);
  for (const source of SCRIPT_CLASSES) {
    const parent = source.parent ? typeNamed(source.parent) : undefined;
    addType(createClass(source, parent?.kind === "class" ? parent : undefined, read));
  }
  for (const { name, definition } of [...LANGUAGE_TYPES, ...SCRIPT_TYPES]) {
    addType(resolveType(scope, parse(definition, parseType), name), name);
  }
  for (const { name, type: typeName, value } of [...LANGUAGE_CONSTANTS, ...SCRIPT_CONSTANTS]) {
    const type = typeNamed(typeName);
    const constant = isChar(type) ? { type, value: String.fromCharCode(value) } : wholeConstant(type, BigInt(value));
    constants.set(name.toUpperCase(), { kind: "constant", name, ...constant });
  }

  // Of two routines with one name, the later counts.
  const routines = [...LANGUAGE_ROUTINES, ...SCRIPT_FUNCTIONS, ...SCRIPT_NATIVE_FUNCTIONS].map((declaration) => {
    const name = declaration.split(/\W/, 2)[1] ?? "";
    return [name.toUpperCase(), { name, symbol: once(() => createRoutine(read.heading(declaration))) }] as const;
  });
  return {
    types,
    constants,
    variables: SCRIPT_VARIABLES.map(({ name, type }) => ({
      kind: "variable",
      storage: "global",
      name,
      type: typeNamed(type),
    })),
    routines: new Map(routines),
    events: new Map(SCRIPT_EVENTS.map(read.heading).map((event) => [event.name.toUpperCase(), event])),
    openArray: scope.openArray,
  };
}

/** For the routines that the compiler calls on its own. */
export function languageRoutine(name: string): RoutineSymbol {
  return getLibrary().routines.get(name.toUpperCase())?.symbol() ?? broken(`no routine ${name}`);
}

function createRoutine({ name, signature }: { name: string; signature: Signature }): RoutineSymbol {
  const takesAnything = signature.parameters.some(({ type }) => type.kind === "untyped");
  const binding = signatureFlags(takesAnything ? { ...signature, parameters: [] } : signature);
  return { kind: "routine", origin: "library", name, signature, binding };
}

function parse<T>(declaration: string, rule: (cursor: Cursor) => T): T {
  const cursor = new Cursor(tokenize(declaration).tokens);
  const result = rule(cursor);
  return cursor.findings.length > 0 ? broken(`cannot read ${declaration}`) : result;
}

function broken(reason: string): never {
  throw new Error(`The tables of the script library are wrong: ${reason}.`);
}
