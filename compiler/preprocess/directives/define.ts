import { MAX_PREPROCESSOR_STEPS } from "../../limits";
import { trimmedPhrase } from "../../source/source-line";
import type { Token } from "../expression/lexer";
import { parseAssignment, parseToEnd } from "../expression/parser";
import { Cell, cellAt, type Macro, newArray, type Parameter, type Value } from "../expression/values";
import { Failure, FatalFailure, unknownName } from "../failure";
import type { Visibility } from "../scopes";
import { evaluate, evaluateInteger, evaluateText, type Invocation } from "./directive";

const VISIBILITIES = ["public", "protected", "private"] as const;
const TYPES = ["any", "int", "str", "func", "array"] as const;
const RESERVED = new Set(["local", "global", "int", "str", "any"]);
const MAX_PARAMETERS = 251;

function readVisibility({ lexer, session }: Invocation): { visibility: Visibility; isWritten: boolean } {
  const token = lexer.peek();
  const written = token.kind === "name" ? VISIBILITIES.find((word) => word === token.value) : undefined;
  if (written) lexer.next();
  return { visibility: written ?? session.unit.file.visibility, isWritten: written !== undefined };
}

function unreserved(name: Token): Token {
  if (RESERVED.has(name.value)) throw new Failure("reserved-name", `${name.text} is a reserved word.`, name);
  return name;
}

export function define(invocation: Invocation): void {
  const { lexer, session } = invocation;
  const { visibility, isWritten } = readVisibility(invocation);
  if (isWritten && lexer.peek().kind !== "name") {
    lexer.expectEnd();
    session.unit.file.visibility = visibility;
    return;
  }
  const name = unreserved(lexer.expectName());
  try {
    if (lexer.rest().text.startsWith("(")) session.scopes.define(name.text, visibility, readMacro(invocation));
    else defineValue(invocation, name, visibility);
  } catch (error) {
    if (!session.scopes.find(name.value)) session.scopes.define(name.text, visibility, { kind: "failed" });
    throw error;
  }
}

function defineValue(invocation: Invocation, name: Token, visibility: Visibility): void {
  const { lexer, session } = invocation;
  const index = lexer.sees("[") ? readIndex(invocation) : undefined;
  const hasValue = lexer.accept("=") || lexer.peek().kind !== "end";
  const value = hasValue ? evaluate(invocation, parseToEnd(lexer)) : null;
  const old = session.scopes.findOwn(name.text, visibility);
  if (old?.kind === "array") {
    if (index === undefined) throw new Failure("wrong-arguments", `${name.text} is an array and needs an index.`, name);
    cellAt(old, index, name).value = value;
  } else if (index === undefined) {
    session.scopes.define(name.text, visibility, { kind: "variable", cell: new Cell(value) });
  } else {
    const advice = "Declare it with #dim, and give #define the same visibility.";
    throw new Failure("undeclared-name", `There is no ${visibility} array ${name.text}. ${advice}`, name);
  }
}

function readIndex(invocation: Invocation): bigint {
  invocation.lexer.expect("[");
  const index = evaluateInteger(invocation, parseAssignment(invocation.lexer));
  invocation.lexer.expect("]");
  return index;
}

function readMacro(invocation: Invocation): Macro {
  const { lexer, session } = invocation;
  const parameters: Parameter[] = [];
  lexer.expect("(");
  while (!lexer.sees(")")) {
    const parameter = readParameter(invocation);
    const { name } = parameter;
    if (parameters.some((other) => other.name.value === name.value))
      throw new Failure("preprocessor-syntax", `The macro already has a parameter ${name.text}.`, name);
    if (parameters.push(parameter) > MAX_PARAMETERS)
      throw new Failure("preprocessor-syntax", `A macro can have at most ${MAX_PARAMETERS} parameters.`, name);
    if (!lexer.accept(",")) break;
  }
  lexer.expect(")");
  const rest = lexer.rest();
  // The official preprocessor takes the character after the parameters for a blank, whatever it is.
  const skipped = parameters.length > 0 ? 1 : 0;
  if (skipped && rest.text.charCodeAt(0) > 32)
    session.warn("macro-needs-blank", rest, "The first character after the parameters is ignored. Put a blank there.");
  const source = trimmedPhrase(rest.line, rest.start + skipped, rest.end);
  if (source.text === "") throw new Failure("preprocessor-syntax", "A macro needs an expression after its parameters.");
  return { kind: "macro", parameters, source, options: lexer.options };
}

function readParameter(invocation: Invocation): Parameter {
  const { lexer } = invocation;
  let isByReference = lexer.accept("*");
  let name = lexer.expectName();
  let type: Parameter["type"] | undefined = "any";
  if (!isByReference && (lexer.peek().kind === "name" || lexer.sees("*"))) {
    const written = name;
    type = TYPES.find((known) => known === written.value);
    if (!type)
      throw unknownName("preprocessor-syntax", `A parameter's type is one of ${TYPES.join(", ")}.`, name, TYPES);
    isByReference = lexer.accept("*");
    name = lexer.expectName();
  }
  const parameter = { name: unreserved(name), type, isByReference };
  if (!lexer.accept("=")) return parameter;
  if (isByReference || type === "func" || type === "array")
    throw new Failure("preprocessor-syntax", "A parameter that takes a reference cannot have a default value.", name);
  const evaluateDefault = { any: evaluate, int: evaluateInteger, str: evaluateText }[type];
  return { ...parameter, fallback: evaluateDefault(invocation, parseAssignment(lexer)) };
}

export function undefine(invocation: Invocation): void {
  const { visibility } = readVisibility(invocation);
  invocation.session.scopes.remove(unreserved(invocation.lexer.expectName()).text, visibility);
  invocation.lexer.expectEnd();
}

export function dimension(invocation: Invocation, keepsValues: boolean): void {
  const { scopes, budget } = invocation.session;
  const { visibility } = readVisibility(invocation);
  const name = unreserved(invocation.lexer.expectName());
  const length = readIndex(invocation);
  if (length < 1) throw new Failure("index-out-of-range", `An array needs at least one element, not ${length}.`, name);
  if (length > MAX_PREPROCESSOR_STEPS)
    throw new FatalFailure(
      "size-limit",
      `This exceeds the limit of ${MAX_PREPROCESSOR_STEPS / 1e6} million elements.`,
      name,
    );
  const values = readInitialValues(invocation);
  const old = keepsValues ? scopes.findOwn(name.text, visibility) : undefined;
  if (old?.kind !== "array") {
    const array = newArray(Number(length));
    for (const [index, value] of values.entries()) cellAt(array, BigInt(index), name).value = value;
    scopes.define(name.text, visibility, array);
    return;
  }
  if (values.length > 0) throw new Failure("preprocessor-syntax", "#redim cannot fill an array that exists.", name);
  if (length < old.length) {
    budget.spend(old.cells.size);
    for (const index of old.cells.keys()) if (index >= length) old.cells.delete(index);
  }
  old.length = Number(length);
}

function readInitialValues(invocation: Invocation): Value[] {
  const { lexer } = invocation;
  const values: Value[] = [];
  if (!lexer.accept("{")) return values;
  do values.push(evaluate(invocation, parseAssignment(lexer)));
  while (lexer.accept(","));
  lexer.expect("}");
  return values;
}
