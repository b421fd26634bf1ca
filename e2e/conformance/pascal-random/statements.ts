import { Expressions } from "./expressions";
import { findPlace, type Place, placesOf, type Scope } from "./scope";
import { BOOLEAN, CHAR, INTEGER, LABEL, LIST, STRING, type Type, VARIANT } from "./types";

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
const expressionsOf = (scope: Scope): Expressions => new Expressions(scope, scope.random.pick([0, 1, 1, 2, 2, 3]));

function target(scope: Scope, fits: (type: Type) => boolean): Place {
  return findPlace(scope, ({ type, isReadOnly }) => !isReadOnly && fits(type));
}

function simpleStatement(scope: Scope): string {
  const { random } = scope;
  const make = expressionsOf(scope);
  const written = (...kinds: Type["kind"][]): string => make.write(target(scope, ({ kind }) => kinds.includes(kind)));
  if (random.chance(55)) {
    const place = target(scope, () => true);
    return `${make.write(place)} := ${make.argument(place.type)}`;
  }
  const routine = random.pick(scope.routines);
  const set = random.pick(scope.types.filter((type) => type.kind === "set"));
  const pointer = random.pick(scope.types.filter((type) => type.kind === "routine"));
  const remote = random.pick(scope.types.filter((type) => type.kind === "interface"));
  const method = random.pick(remote.methods);
  const growable = target(scope, (type) => type.kind === "array" && !type.bounds);
  return random.oneOf(
    () => make.call(routine.name, routine),
    () => make.call(routine.name, routine),
    () => make.call(`g${pointer.name}`, pointer.signature),
    () => `${make.variable(remote)}.${make.call(method.name, method)}`,
    () => random.pick(["gIUnknown := nil", `g${remote.name} := ${remote.name}(gIUnknown)`, "gVariant := gIDispatch"]),
    () => `${random.pick(["gBOOL", "gWordBool"])} := ${make.value(BOOLEAN)}`,
    () => `gPAnsiChar := ${make.value(STRING)}`,
    () => `if ${random.pick(["gBOOL", "not gBOOL", "gWordBool", "gBOOL and gBOOL"])} then gBoolean := gBOOL`,
    () => `${random.pick(["Inc", "Dec"])}(${written("integer")})`,
    () => {
      const counter = written("integer");
      return `${counter} := ${counter} ${random.pick(["+", "-"])} ${random.pick(["1", "2", make.operand(INTEGER)])}`;
    },
    () => `${random.pick(["Include", "Exclude"])}(${make.variable(set, true)}, ${make.value(set.element)})`,
    () => `${random.pick(["SetLength", "SetArrayLength"])}(${make.write(growable)}, ${make.value(INTEGER)})`,
    () => `${make.variable(STRING, true)}[${make.value(INTEGER)}] := ${make.value(CHAR)}`,
    () => `Insert(${make.value(STRING)}, ${written("string")}, ${make.value(INTEGER)})`,
    () => `${make.variable(LIST)}${random.pick([".Text", "[0]", ".Strings[gByte]"])} := ${make.value(STRING)}`,
    () => `${make.variable(LIST)}.${random.pick(["Free", "Clear()", `Add(${make.value(STRING)})`])}`,
    () => `${make.variable(LABEL)}.${random.pick(["Left", "Font.Color", "Parent.Tag"])} := ${make.value(INTEGER)}`,
    () =>
      `${make.variable(LABEL)}.Font.Style := ${random.pick(["[]", "[fsBold]", "WizardForm.Font.Style + [fsItalic]"])}`,
    () => `gVariant.${random.pick(["Value", "Items[1]", "Child.Value"])} := ${make.argument(VARIANT)}`,
    () => `if ${make.value(BOOLEAN)} then ${random.pick(scope.isInLoop ? ["Break", "Continue", "Exit"] : ["Exit"])}`,
    () => random.pick(scope.isInLoop ? ["Break", "Continue"] : ["Exit", "RaiseException('stop')", ""]),
  );
}

/** Without the closing semicolon. It never ends in an open `if`, so an `else` may follow. */
function body(scope: Scope, depth: number): string[] {
  const single = scope.random.chance(30) ? simpleStatement(scope) : "";
  return single && !single.startsWith("if ") ? indent([single]) : ["begin", ...statements(scope, depth), "end"];
}

function caseStatement(scope: Scope, depth: number): string[] {
  const { random, types } = scope;
  const make = expressionsOf(scope);
  const type = random.pick([INTEGER, STRING, CHAR, random.pick(types.filter(({ kind }) => kind === "enum"))]);
  function label(): string {
    if (type === INTEGER && random.chance(30)) return `${random.between(-5, 5)}..${random.between(6, 300)}`;
    if (type === CHAR && random.chance(30)) return random.pick(["'a'..'z'", "'0'..'9'", "#0..#31"]);
    return new Expressions(scope, 0).value(type);
  }
  // A line that starts with # would be the preprocessor's.
  const labels = (): string => random.list(1, 3, label).join(", ").replace(/^#/, "{ code } #");
  const arms = random.list(1, 4, () => [`${labels()}:`, ...closed(body(scope, depth))]);
  const otherwise = random.chance(50) ? ["else", ...closed(body(scope, depth))] : [];
  const subject = random.chance(60) || type.kind === "enum" ? make.variable(type) : make.value(type);
  return [`case ${subject} of`, ...indent(arms.flat()), ...otherwise, "end"];
}

function forStatement(scope: Scope, depth: number): string[] {
  const make = expressionsOf(scope);
  // A field that `with` brings in cannot count.
  const counters = scope.isInWith ? { ...scope, near: [] } : scope;
  const counter = target(counters, ({ kind }) => kind === "integer" || kind === "enum");
  const range = `${make.value(counter.type)} ${scope.random.pick(["to", "downto"])} ${make.value(counter.type)}`;
  return [`for ${make.write(counter)} := ${range} do`, ...body({ ...scope, isInLoop: true }, depth)];
}

function withStatement(scope: Scope, depth: number): string[] {
  const { random } = scope;
  const make = expressionsOf(scope);
  if (random.chance(30)) {
    const uses = [`Caption := ${make.value(STRING)};`, `Top := Height + ${make.operand(INTEGER)};`, "Show;"];
    return [
      `with ${random.chance(30) ? "TNewStaticText.Create(nil)" : make.variable(LABEL)} do`,
      "begin",
      ...indent(uses),
      ...statements(scope, depth),
      "end",
    ];
  }
  const records = random.list(1, 2, () => target(scope, ({ kind }) => kind === "record"));
  const fields = records.flatMap(({ type }) => (type.kind === "record" ? type.fields : []));
  const near = [...random.shuffle(scope.near).slice(0, 4), ...fields.flatMap((field) => placesOf(random, field))];
  return [
    `with ${records.map((each) => make.write(each)).join(", ")} do`,
    ...body({ ...scope, near, isInWith: true }, depth),
  ];
}

function tryStatement(scope: Scope, depth: number): string[] {
  const parts = scope.random.pick([["except"], ["finally"], ["except", "finally"], ["finally", "except"]]);
  return ["try", ...parts].flatMap((part) => [part, ...statements(scope, depth)]).concat("end");
}

/** A jump may not enter or leave a `for`, `with` or `try`, so its label is always beside it. */
function gotoStatement(outer: Scope, depth: number): string[] {
  // The official compiler wrongly refuses a `while` whose last Break or Continue lies between a jump and its label.
  const scope = { ...outer, isInLoop: false };
  const label = `Mark${scope.labels.length}`;
  scope.labels.push(label);
  const jump = `  ${scope.random.chance(70) ? `if ${expressionsOf(scope).value(BOOLEAN)} then ` : ""}goto ${label};`;
  const landing = `  ${label}: ${simpleStatement(scope) || "Beep"};`;
  const [first = "", last = ""] = scope.random.shuffle([jump, landing]);
  return ["begin", first, ...statements(scope, depth), last, "end"];
}

function compoundStatement(scope: Scope, depth: number): string[] {
  const condition = (): string => expressionsOf(scope).value(BOOLEAN);
  const loop = { ...scope, isInLoop: true };
  return scope.random.oneOf(
    () => [`if ${condition()} then`, ...body(scope, depth)],
    () => [`if ${condition()} then`, ...body(scope, depth), "else", ...body(scope, depth)],
    () => [`while ${condition()} do`, ...body(loop, depth)],
    () => ["repeat", ...statements(loop, depth), `until ${condition()}`],
    ...[caseStatement, forStatement, withStatement, tryStatement, gotoStatement].map(
      (make) => () => make(scope, depth),
    ),
  );
}

const closed = (lines: string[]): string[] => [...lines.slice(0, -1), `${lines.at(-1)};`];

/** Indented lines, nested at most `depth` deep. */
export function statements(scope: Scope, depth: number, most = 3): string[] {
  const one = (): string[] =>
    depth > 0 && scope.random.chance(45) ? compoundStatement(scope, depth - 1) : [simpleStatement(scope)];
  return indent(scope.random.list(Math.floor(most / 3), most, () => closed(one())).flat());
}
