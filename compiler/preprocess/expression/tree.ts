import type { Phrase } from "../../source/source-line";
import type { Token } from "./lexer";

/** A gap between commas has no value. */
export type Argument = { name?: Token; value?: Expression };

/** A name alone, or with its arguments or its index. */
export type Use = { kind: "use"; at: Phrase; name: Token; bracket?: "(" | "["; args: Argument[] };

/** Operators of one precedence in a row. It is flat so that a long sum is not a deep tree. */
export type Chain = { kind: "chain"; at: Phrase; first: Expression; links: { operator: Token; operand: Expression }[] };

export type Expression =
  | Use
  | Chain
  | { kind: "literal"; at: Phrase; value: bigint | string }
  | { kind: "reference"; at: Phrase; name: Token }
  | { kind: "query"; at: Phrase; question: string; name: Token }
  | { kind: "unary"; at: Phrase; operator: string; operand: Expression }
  | { kind: "step"; at: Phrase; by: bigint; isPrefix: boolean; operand: Expression }
  | { kind: "assign"; at: Phrase; operator: string; target: Expression; value: Expression }
  | { kind: "choice"; at: Phrase; condition: Expression; whenTrue: Expression; whenFalse: Expression }
  | { kind: "sequence"; at: Phrase; items: Expression[] };

export function childrenOf(node: Expression): Expression[] {
  switch (node.kind) {
    case "use":
      return node.args.flatMap(({ value }) => value ?? []);
    case "chain":
      return [node.first, ...node.links.map(({ operand }) => operand)];
    case "unary":
    case "step":
      return [node.operand];
    case "assign":
      return [node.target, node.value];
    case "choice":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "sequence":
      return node.items;
    default:
      return [];
  }
}
