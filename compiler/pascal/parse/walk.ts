import type { Expression } from "./syntax";

/** The direct parts of an expression, in the order of the text. */
export function subexpressions(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "list":
      return node.items;
    case "parentheses":
      return [node.inner];
    case "unary":
    case "intrinsic":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "member":
      return [node.target];
    case "index":
    case "call":
      return [node.target, ...node.arguments];
    default:
      return [];
  }
}

/** Splits `a + b + c` into `a` and its operations, innermost first, so that a long chain needs no recursion. */
export function leftChain<Node extends { kind: string }>(
  root: Node,
): { first: Node; operations: Extract<Node, { kind: "binary" }>[] } {
  const operations: Extract<Node, { kind: "binary" }>[] = [];
  let first = root;
  while (first.kind === "binary") {
    const operation = first as Extract<Node, { kind: "binary" }> & { left: Node };
    operations.push(operation);
    first = operation.left;
  }
  return { first, operations: operations.reverse() };
}
