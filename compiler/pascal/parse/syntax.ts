import type { Range } from "../findings";

/** `key` is the text in upper case. Both are empty where a name is missing. */
export type Name = Range & { text: string; key: string };

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "div" | "mod" | "shl" | "shr" | "and" | "or" | "xor";
export type ComparisonOperator = "=" | "<>" | "<" | ">" | "<=" | ">=" | "in" | "is";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "as";

/** Nesting is bounded, but a chain of left operands (`a + b + c + ...`) is not: follow those with a loop. */
export type Expression = Range &
  (
    | { kind: "name"; name: Name }
    | { kind: "integer" | "real"; text: string }
    /** Quoted pieces and character codes, joined. It is wide if it has a quoted piece or a code above 255. */
    | { kind: "text"; value: string; wide: boolean }
    | { kind: "nil" }
    | { kind: "list"; items: Expression[] }
    | { kind: "address"; name: Name }
    | { kind: "parentheses"; inner: Expression }
    | { kind: "unary"; operator: "not" | "-" | "+"; operand: Expression }
    | { kind: "binary"; operator: BinaryOperator; left: Expression; right: Expression }
    | { kind: "intrinsic"; name: "ORD" | "CHR" | "SUCC" | "PRED" | "ASSIGNED"; operand: Expression }
    | { kind: "member"; target: Expression; name: Name }
    | { kind: "index" | "call"; target: Expression; arguments: Expression[] }
    | { kind: "missing" }
  );

export type CaseLabel = { from: Expression; to?: Expression };

export type Statement = Range &
  (
    | { kind: "block"; body: Statement[] }
    | { kind: "assignment"; target: Expression; value: Expression }
    | { kind: "expression"; expression: Expression }
    /** Each `else if` is one more branch. */
    | { kind: "if"; branches: { condition: Expression; body: Statement }[]; otherwise?: Statement }
    | { kind: "while"; condition: Expression; body: Statement }
    | { kind: "repeat"; body: Statement[]; condition: Expression }
    | { kind: "for"; counter: Expression; from: Expression; to: Expression; downward: boolean; body: Statement }
    | {
        kind: "case";
        selector: Expression;
        branches: { labels: CaseLabel[]; body: Statement }[];
        otherwise?: Statement;
      }
    | { kind: "with"; subjects: Expression[]; body: Statement }
    | { kind: "try"; body: Statement[]; handlers: Handler[] }
    | { kind: "goto" | "label"; name: Name }
    | { kind: "exit" | "break" | "continue" | "empty" }
  );

export type Handler = Range & { kind: "except" | "finally"; body: Statement[] };

export type TypeSyntax = Range &
  (
    | { kind: "named"; name: Name }
    | { kind: "enum"; members: Name[] }
    | { kind: "set"; element: Name }
    | { kind: "array"; bounds?: { low: Expression; high: Expression }; element: TypeSyntax }
    | { kind: "record"; fields: TypedNames[] }
    | { kind: "procedure"; signature: SignatureSyntax }
    | { kind: "interface"; parent: Name; guid: Range & { text: string }; methods: Heading[] }
    /** These two are for the parameters of methods. An open array without an element is `array of const`. */
    | { kind: "openArray"; element?: Name }
    | { kind: "untyped" }
    | { kind: "missing" }
  );

export type TypedNames = Range & { names: Name[]; type: TypeSyntax };
export type ParameterMode = "value" | "const" | "var" | "out";
export type ParameterGroup = TypedNames & { mode: ParameterMode };
export type SignatureSyntax = { parameters: ParameterGroup[]; result?: TypeSyntax };

/** A damaged heading has a syntax error, so its signature may be incomplete. */
export type Heading = Range & SignatureSyntax & { name: Name; damaged: boolean };

export type Attribute = Range & { name: Name; value: Expression };

export type VariableDeclaration = TypedNames & { kind: "variables" };
export type LabelDeclaration = Range & { kind: "labels"; names: Name[] };

export type RoutineDeclaration = Range & {
  kind: "routine";
  attribute?: Attribute;
  heading: Heading;
  implementation:
    | { kind: "forward" }
    /** `text` is what stands between the quotes. */
    | (Range & { kind: "external"; text: string })
    | { kind: "body"; locals: (VariableDeclaration | LabelDeclaration)[]; block: Statement };
};

export type Declaration =
  | (Range & { kind: "constant"; name: Name; value: Expression })
  | (Range & { kind: "type"; name: Name; type: TypeSyntax })
  | (Range & { kind: "main"; block: Statement })
  | VariableDeclaration
  | LabelDeclaration
  | RoutineDeclaration;

export type SyntaxTree = {
  declarations: Declaration[];
  comments: Range[];
  /** The stretches around syntax errors, in order. What the tree holds of them is a guess. */
  damaged: Range[];
  /** The keys of names in declarations that could not be read. */
  skippedNames: ReadonlySet<string>;
};
