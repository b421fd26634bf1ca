// The official compiler refuses some operations on two constants, such as a division by zero or ordering strings.
// So divisors are never a constant zero, and those other operations have a variable on one side.
import { charLiteral, integerLiteral, realLiteral, stringLiteral } from "./literals";
import { findPlace, type Place, type Scope } from "./scope";
import type { SetType, Signature, Type } from "./types";
import { BOOLEAN, CHAR, EXTENDED, INTEGER, INTEGER_NAMES, LABEL, LIST, OBJECT, STRING, VARIANT } from "./types";

const EQUALITIES = ["=", "<>"];
const COMPARISONS = [...EQUALITIES, "<", "<=", ">", ">="];
const SCALARS = [INTEGER, STRING, EXTENDED, BOOLEAN, CHAR];

/** Writes expressions that nest at most `depth` deep. */
export class Expressions {
  constructor(
    private readonly scope: Scope,
    private readonly depth: number,
  ) {}

  private get inner(): Expressions {
    return new Expressions(this.scope, this.depth - 1);
  }

  /** Never a constant index, which could be out of bounds. */
  write(place: Place): string {
    return place.write(() => {
      const start = this.depth > 0 ? this.inner.ofKind("integer") : "gInteger";
      return this.depth > 0 && this.scope.random.chance(40) ? `${start} + ${this.inner.operand(INTEGER)}` : start;
    });
  }

  ofKind(kind: Type["kind"]): string {
    return this.write(findPlace(this.scope, ({ type }) => type.kind === kind));
  }

  variable(wanted: Type, isWritten = false): string {
    return this.write(findPlace(this.scope, ({ type, isReadOnly }) => type === wanted && !(isWritten && isReadOnly)));
  }

  call(name: string, { parameters }: Signature): string {
    const values = parameters.map(({ mode, type }) =>
      mode === "var " || mode === "out " ? this.variable(type, true) : this.argument(type),
    );
    return values.length > 0 || name.startsWith("g") || this.scope.random.chance(50)
      ? `${name}(${values.join(", ")})`
      : name;
  }

  /** Also what is valid only where the wanted type is known: literals of sets and arrays, `nil`, addresses. */
  argument(type: Type): string {
    const { random, routines, types } = this.scope;
    // An open array has no variable of its own type, and takes a literal.
    if (type.kind === "array" && !types.includes(type)) return this.arrayLiteral(type.element);
    if (random.chance(60)) return this.value(type);
    switch (type.kind) {
      case "set":
        return this.setLiteral(type);
      case "class":
        return type === OBJECT ? this.ofKind("class") : "nil";
      case "routine":
        return `@${random.pick(routines.filter(({ parameters }) => parameters === type.signature.parameters)).name}`;
      case "array": {
        const isSimple = !type.bounds && ["integer", "string", "real", "boolean"].includes(type.element.kind);
        return isSimple ? this.arrayLiteral(type.element) : this.value(type);
      }
      case "variant":
        return this.value(random.pick(SCALARS));
      case "real":
        return this.value(INTEGER);
      case "string":
        return this.value(random.pick([CHAR, VARIANT]));
      case "integer":
        return this.value(random.pick([INTEGER, INTEGER, VARIANT]));
      default:
        return this.value(type);
    }
  }

  value(type: Type): string {
    const { random, routines } = this.scope;
    if (this.depth <= 0 || random.chance(20)) return this.leaf(type);
    const callable = routines.filter(({ result }) => result && this.isLike(result, type));
    if (callable.length === 0 || random.chance(85)) return this.inner.compound(type);
    const routine = random.pick(callable);
    return this.inner.call(routine.name, routine);
  }

  operand(type: Type): string {
    const text = this.value(type);
    return /^[\w$.]+$/.test(text) || /^\w+\([^()]*\)$/.test(text) ? text : `(${text})`;
  }

  private isLike(found: Type, wanted: Type): boolean {
    return (
      found === wanted || (found.kind === wanted.kind && ["integer", "real", "string", "char"].includes(found.kind))
    );
  }

  private leaf(type: Type): string {
    const { random, constants } = this.scope;
    const named = constants.filter((each) => this.isLike(each.type, type));
    if (named.length > 0 && random.chance(12)) return random.pick(named).name;
    const literal = random.chance(45) ? literalOf(this.scope, type) : undefined;
    return literal ?? this.write(findPlace(this.scope, (place) => this.isLike(place.type, type)));
  }

  private arrayLiteral(element: Type): string {
    return `[${this.scope.random.list(0, 3, () => this.inner.value(element)).join(", ")}]`;
  }

  private setLiteral({ element }: SetType): string {
    const { random } = this.scope;
    const member = (): string => (element.kind === "enum" ? random.pick(element.members) : `${random.below(256)}`);
    return `[${random.list(0, 4, member).join(", ")}]`;
  }

  /** Operators without brackets, so that precedence counts. */
  private chain(type: Type, operators: string[], divisor = (): string => ""): string {
    const { random } = this.scope;
    const rest = random.list(1, 3, () => {
      const operator = random.pick(operators);
      return ` ${operator} ${["/", "div", "mod"].includes(operator) ? divisor() : this.operand(type)}`;
    });
    return this.operand(type) + rest.join("");
  }

  private compound(type: Type): string {
    const { random } = this.scope;
    switch (type.kind) {
      case "integer":
        return this.integer();
      case "real":
        return this.real();
      case "boolean":
        return this.boolean();
      case "string":
        return this.string();
      case "char":
        return random.oneOf(
          () => `Chr(${this.value(INTEGER)})`,
          () => `${this.variable(STRING)}[${this.value(INTEGER)}]`,
        );
      case "enum":
        return `${type.name}(${this.ofKind("integer")})`;
      case "set": {
        const other = random.chance(50) ? this.setLiteral(type) : this.operand(type);
        return `${this.variable(type)} ${random.pick(["+", "-", "*"])} ${other}`;
      }
      case "variant":
        return random.oneOf(
          () => `${this.operand(type)} ${random.pick(["+", "-", "*", "and", "mod"])} ${this.operand(INTEGER)}`,
          () => `${this.operand(random.pick([STRING, EXTENDED, VARIANT]))} + ${this.operand(type)}`,
          () => `gVariant.Item(${this.value(STRING)}, ${this.value(INTEGER)})`,
          () => random.pick(["Null", "Unassigned", "gVariant.Name", "gVariant.Parent.Name"]),
        );
      case "class":
        return random.oneOf(
          () => `${type.name}.Create${type === LABEL ? "(WizardForm)" : ""}`,
          () => `${type.name}(${this.variable(OBJECT)})`,
          () => `${this.variable(OBJECT)} as ${type.name}`,
        );
      default:
        return this.leaf(type);
    }
  }

  private integer(): string {
    const { random } = this.scope;
    const divisor = (): string => (random.chance(50) ? `${random.between(1, 99)}` : this.ofKind("integer"));
    return random.oneOf(
      () => this.chain(INTEGER, ["+", "-", "*"]),
      () => this.chain(INTEGER, ["+", "-", "*", "/", "div", "mod"], divisor),
      () => this.chain(INTEGER, ["and", "or", "xor", "shl", "shr", "+"]),
      () => `${random.pick(["-", "not ", "+"])}${this.operand(INTEGER)}`,
      () => `${random.pick(["Integer", "Byte", ...INTEGER_NAMES])}(${this.value(INTEGER)})`,
      () => `${random.pick(["Ord", "Integer"])}(${this.ofKind(random.pick(["enum", "boolean"] as const))})`,
      () => `Ord(${this.value(CHAR)})`,
      () => `${random.pick(["Round", "Trunc"])}(${this.value(EXTENDED)})`,
      () => `${random.pick(["Length", "GetArrayLength", "Low", "High", "SizeOf"])}(${this.ofKind("array")})`,
      () =>
        random.oneOf(
          () => `Length(${this.value(STRING)})`,
          () => `Pos(${this.value(STRING)}, ${this.value(STRING)})`,
          () => `${this.variable(LIST)}.${random.chance(50) ? "Count" : `IndexOf(${this.value(STRING)})`}`,
          () => `${this.variable(LABEL)}.${random.pick(["Top", "Font.Size", "Parent.Width", "AdjustHeight"])}`,
        ),
    );
  }

  private real(): string {
    const { random } = this.scope;
    const divisor = (): string => (random.chance(50) ? realLiteral(random) : this.ofKind("real"));
    return random.oneOf(
      () => this.chain(EXTENDED, ["+", "-", "*", "/"], divisor),
      () => `${this.operand(INTEGER)} ${random.pick(["+", "-", "*"])} ${this.operand(EXTENDED)}`,
      () => `${this.operand(EXTENDED)} ${random.pick(["+", "-", "*"])} ${this.operand(INTEGER)}`,
      () => `${this.operand(INTEGER)} / ${divisor()}`,
      () => `-${this.operand(EXTENDED)}`,
      () => `${random.pick(["Abs", "Sqrt", "Int"])}(${this.argument(EXTENDED)})`,
    );
  }

  private string(): string {
    const { random } = this.scope;
    return random.oneOf(
      () => this.chain(STRING, ["+"]),
      () => `${this.operand(random.pick([CHAR, STRING]))} + ${this.operand(CHAR)}`,
      () => `${this.operand(CHAR)} + ${this.operand(STRING)}`,
      () => `IntToStr(${this.value(INTEGER)})`,
      () => `Copy(${this.value(STRING)}, ${this.value(INTEGER)}, ${this.value(INTEGER)})`,
      () => `${random.pick(["Trim", "UpperCase", "AnsiLowerCase", "AddBackslash"])}(${this.value(STRING)})`,
      () => `Format('%s', [${random.list(0, 3, () => this.value(random.pick(SCALARS)))}])`,
      () => `${this.variable(LIST)}${random.pick(["", ".Strings"])}[${this.value(INTEGER)}]`,
    );
  }

  private boolean(): string {
    const { random, types } = this.scope;
    const number = (): string => this.operand(random.pick([INTEGER, INTEGER, EXTENDED]));
    const set = random.pick(types.filter((type) => type.kind === "set"));
    const comparable = random.pick(types.filter(({ kind }) => ["enum", "boolean", "class", "set"].includes(kind)));
    return random.oneOf(
      () => this.chain(BOOLEAN, ["and", "or"]),
      () => this.chain(BOOLEAN, ["and", "or", "xor"]),
      () => `not ${this.operand(BOOLEAN)}`,
      () => `${number()} ${random.pick(COMPARISONS)} ${number()}`,
      () => `${this.ofKind("string")} ${random.pick(COMPARISONS)} ${this.operand(random.pick([STRING, CHAR]))}`,
      () => `${this.operand(CHAR)} ${random.pick(COMPARISONS)} ${this.ofKind("char")}`,
      () => `${this.operand(comparable)} ${random.pick(EQUALITIES)} ${this.operand(comparable)}`,
      () => `${this.variable(set.element)} in ${random.chance(50) ? this.setLiteral(set) : this.operand(set)}`,
      () =>
        random.oneOf(
          () => `${this.variable(set)} ${random.pick(["<=", ">="])} ${this.variable(set)}`,
          () => `${this.variable(VARIANT)} ${random.pick(COMPARISONS)} ${this.operand(random.pick([INTEGER, STRING]))}`,
          () => `${this.ofKind(random.pick(["class", "routine"] as const))} ${random.pick(EQUALITIES)} nil`,
          () => `${this.ofKind("class")} is ${random.pick(["TStrings", "TControl"])}`,
          () => `Assigned(${this.ofKind("class")})`,
          () => `${this.ofKind("char")} in [${random.list(1, 3, () => random.pick(["'a'", "'0'", "#9"]))}]`,
        ),
    );
  }
}

export function literalOf({ random }: Pick<Scope, "random">, type: Type): string | undefined {
  if (type.kind === "integer") return integerLiteral(random);
  if (type.kind === "real") return realLiteral(random);
  if (type.kind === "char") return charLiteral(random);
  if (type.kind === "string") return stringLiteral(random);
  if (type.kind === "boolean") return random.pick(["True", "False"]);
  return type.kind === "enum" ? random.pick(type.members) : undefined;
}
