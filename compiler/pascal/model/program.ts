import type { Range } from "../findings";
import type { ArithmeticOperator, ComparisonOperator } from "../parse/syntax";
import type {
  Constant,
  ConstantSymbol,
  FieldSymbol,
  LabelSymbol,
  PascalSymbol,
  RoutineSymbol,
  VariableSymbol,
} from "./symbols";
import type { PascalType } from "./types";

export type PathStep = { kind: "field"; field: FieldSymbol } | { kind: "index"; index: Value; array: PascalType };

/** `type` is that of the slot through which the value is passed. */
export type Argument = { value: Value; type: PascalType; byReference: boolean };

/** A checked expression. Left operands can chain without limit: use `valuesIn` rather than recursion. */
export type Value = Range & { type: PascalType } & (
    | { kind: "constant"; value: Constant["value"]; symbol?: ConstantSymbol }
    | { kind: "typeNumber"; of: PascalType }
    | { kind: "variable"; symbol: VariableSymbol; path: readonly PathStep[] }
    | { kind: "nil" }
    | { kind: "address"; routine: RoutineSymbol }
    | { kind: "list"; items: Value[] }
    | { kind: "not" | "negate" | "cast"; operand: Value }
    | { kind: "binary"; operator: ArithmeticOperator | ComparisonOperator; left: Value; right: Value }
    /**
     * Properties, elements of strings and members of Variants are calls too. The object of a member is the first
     * argument, and the value for a setter the last. `returns` differs from `type` for routines on AnyString.
     */
    | { kind: "call"; callee: RoutineSymbol | Value; arguments: Argument[]; returns: PascalType }
    | { kind: "callField"; call: Value; field: FieldSymbol }
    | { kind: "invalid" }
  );

export type ValueOfKind<Kind> = Extract<Value, { kind: Kind }>;

export type CaseBranch = { labels: { from: Value; to?: Value }[]; body: Action };

/** A checked statement. Assigning to a property is a `call`, and an empty statement is an empty block. */
export type Action = Range &
  (
    | { kind: "block"; body: Action[] }
    | { kind: "assignment"; target: ValueOfKind<"variable">; value: Value }
    | { kind: "call"; call: ValueOfKind<"call"> }
    | { kind: "if"; branches: { condition: Value; body: Action }[]; otherwise?: Action }
    | { kind: "while"; condition: Value; body: Action }
    | { kind: "repeat"; body: Action[]; condition: Value }
    | { kind: "for"; counter: ValueOfKind<"variable">; from: Value; to: Value; downward: boolean; body: Action }
    | { kind: "case"; selector: Value; branches: CaseBranch[]; otherwise?: Action }
    | { kind: "with"; subjects: { value: Value; symbol: VariableSymbol }[]; body: Action }
    | { kind: "try"; body: Action[]; handlers: { kind: "except" | "finally"; body: Action[] }[] }
    | { kind: "goto" | "label"; label: LabelSymbol }
    | { kind: "exit" | "break" | "continue" }
  );

export type RoutineBody = Range & {
  routine: RoutineSymbol;
  result?: VariableSymbol;
  locals: VariableSymbol[];
  block: Action;
};

/** The bytecode numbers types and routines in the order in which the text first needs them. */
export type FirstUse = { offset: number; item: PascalType | RoutineSymbol };

export type Program = {
  /** The script's constants, types, global variables and routines, in order. */
  declarations: PascalSymbol[];
  /** The library's come first. */
  globals: VariableSymbol[];
  /** In the order of the text. The main block is among them only if it is written. */
  bodies: RoutineBody[];
  main: RoutineSymbol;
  /** Every use of a name, without the declarations. */
  references: (Range & { symbol: PascalSymbol })[];
  firstUses: FirstUse[];
  /** The fields of function results, which are computed ahead of their statement, in order. */
  callFields: ValueOfKind<"callField">[];
};
