import { UNKNOWN } from "../model/base-types";
import type { PascalSymbol, VariableSymbol } from "../model/symbols";
import type { PascalType } from "../model/types";
import type { Declaration, LabelDeclaration, Name, VariableDeclaration } from "../parse/syntax";
import type { Checker } from "./checker";
import { evaluateConstant } from "./fold";
import { resolveType, type TypeScope } from "./resolve-type";
import { unknownName } from "./unknown-names";

type Table = ReadonlyMap<string, PascalSymbol>;

export function declared({ text, start, end }: Name): { name: string; declaredAt: { start: number; end: number } } {
  return { name: text, declaredAt: { start, end } };
}

/** Reports a name that one of these tables has. Which tables count differs with the kind of declaration. */
export function requireNew(checker: Checker, name: Name, ...tables: Table[]): boolean {
  const { key, text } = name;
  const other = tables.find((table) => table.has(key))?.get(key);
  if (!other && key !== "RESULT") return key !== "";
  let message = `${text} already names a ${other?.kind}${other?.declaredAt ? "" : " of Setup"}. Choose another.`;
  if (key === "RESULT") message = "The name Result is kept for the value of a function. Choose another.";
  else if (other?.kind === "routine" && checker.library.events.has(key)) {
    message = `${text} is already declared. Give this one another name, and put <event('${text}')> above it.`;
  }
  checker.error("duplicate-identifier", name, message);
  return false;
}

export function createTypeScope(checker: Checker): TypeScope {
  const { library, types, constants, routines, globals } = checker;
  const firstArrays = new Map<PascalType, PascalType>();
  const openArrays = new Map<string, PascalType>();
  const created = (type: PascalType): void => {
    if (type.kind === "array" && !firstArrays.has(type.element)) firstArrays.set(type.element, type);
  };
  for (const { type } of library.types.values()) created(type);
  return {
    isLibrary: false,
    created,
    findType(name) {
      const symbol = types.get(name.key);
      if (symbol) checker.refer(name, symbol);
      return (symbol ?? unknownName(checker, name, "type")).type;
    },
    evaluate(expression) {
      const value = evaluateConstant(checker, expression);
      return value.kind === "constant" ? value : { type: UNKNOWN, value: 0n };
    },
    addEnumMember(name, type, value) {
      if (!requireNew(checker, name, types, routines, globals, constants)) return;
      constants.set(name.key, announce(checker, { kind: "constant", type, value, ...declared(name) }));
    },
    existingArray: (element) => (checker.isUsed(element) ? firstArrays.get(element) : undefined),
    openArray(type) {
      // Arrays of records and enumerations may be of the script's own types, which the library must not keep.
      if (!type.name.includes("_")) return library.openArray(type);
      if (!openArrays.has(type.name)) openArrays.set(type.name, type);
      return openArrays.get(type.name) ?? type;
    },
    error: (code, range, message) => checker.error(code, range, message),
  };
}

export function announce<Symbol extends PascalSymbol>(checker: Checker, symbol: Symbol): Symbol {
  checker.program.declarations.push(symbol);
  return symbol;
}

export function declareConstant(
  checker: Checker,
  scope: TypeScope,
  node: Extract<Declaration, { kind: "constant" }>,
): void {
  const { name } = node;
  const isNew = requireNew(checker, name, checker.globals, checker.routines, checker.constants);
  const { type, value } = scope.evaluate(node.value);
  if (isNew) checker.constants.set(name.key, announce(checker, { kind: "constant", type, value, ...declared(name) }));
}

export function declareType(checker: Checker, scope: TypeScope, node: Extract<Declaration, { kind: "type" }>): void {
  const { name } = node;
  requireNew(checker, name, checker.types, checker.routines, checker.globals);
  const type = resolveType(scope, node.type, name.text);
  if (name.key) checker.types.set(name.key, announce(checker, { kind: "type", type, ...declared(name) }));
}

export function declareVariables(
  checker: Checker,
  scope: TypeScope,
  node: VariableDeclaration,
  storage: "global" | "local",
): VariableSymbol[] {
  const table = storage === "global" ? checker.globals : checker.scope.variables;
  const type = checker.needType(resolveType(scope, node.type));
  return node.names.map((name) => {
    const symbol: VariableSymbol = { kind: "variable", storage, type, ...declared(name) };
    requireNew(checker, name, checker.routines, table, checker.constants);
    if (name.key && name.key !== "RESULT") table.set(name.key, symbol);
    return symbol;
  });
}

export function declareLabels(checker: Checker, { names }: LabelDeclaration): void {
  const { labels, variables } = checker.scope;
  for (const name of names) {
    requireNew(checker, name, checker.globals, checker.constants, checker.routines, variables, labels);
    if (name.key) labels.set(name.key, { kind: "label", ...declared(name) });
  }
}
