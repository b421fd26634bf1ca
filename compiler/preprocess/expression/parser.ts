import { MAX_NESTING } from "../../limits";
import { tooDeep } from "../budget";
import { Failure, shorten } from "../failure";
import type { Lexer, Token } from "./lexer";
import type { Argument, Chain, Expression } from "./tree";

const LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %"];
const PRECEDENCE = new Map(LEVELS.flatMap((level, rank) => level.split(" ").map((symbol) => [symbol, rank] as const)));
const ASSIGNMENTS = new Set("= += -= *= /= %= &= |= ^= <<= >>=".split(" "));
const PREFIXES = new Set(["!", "~", "+", "-"]);
export const QUESTIONS = new Set(["defined", "typeof", "dimof"]);

const symbolOf = (token: Token): string => (token.kind === "symbol" ? token.value : "");

/** Reads as far as the expression goes, commas included. */
export function parseSequence(lexer: Lexer, depth = 0): Expression {
  const start = lexer.peek();
  const first = parseAssignment(lexer, depth);
  if (!lexer.sees(",")) return first;
  const items = [first];
  while (lexer.accept(",")) items.push(parseAssignment(lexer, depth));
  return { kind: "sequence", at: lexer.since(start), items };
}

/** Reads an expression that must be the last thing in its directive. */
export function parseToEnd(lexer: Lexer): Expression {
  const expression = parseSequence(lexer);
  lexer.expectEnd();
  return expression;
}

/** Reads one expression, and stops at a comma. */
export function parseAssignment(lexer: Lexer, depth = 0): Expression {
  const start = lexer.peek();
  const target = parseChoice(lexer, depth);
  if (!ASSIGNMENTS.has(symbolOf(lexer.peek()))) return target;
  const operator = lexer.next().value.slice(0, -1);
  const value = parseAssignment(lexer, depth + 1);
  return { kind: "assign", at: lexer.since(start), operator, target, value };
}

function parseChoice(lexer: Lexer, depth: number): Expression {
  const start = lexer.peek();
  const condition = parseChains(lexer, 0, depth);
  if (!lexer.accept("?")) return condition;
  const whenTrue = parseSequence(lexer, depth + 1);
  lexer.expect(":");
  const whenFalse = parseChoice(lexer, depth + 1);
  return { kind: "choice", at: lexer.since(start), condition, whenTrue, whenFalse };
}

function parseChains(lexer: Lexer, lowestRank: number, depth: number): Expression {
  const start = lexer.peek();
  const nextRank = (): number => PRECEDENCE.get(symbolOf(lexer.peek())) ?? -1;
  let first = parseOperand(lexer, depth);
  for (let rank = nextRank(); rank >= lowestRank; rank = nextRank()) {
    const links: Chain["links"] = [];
    // An operator counts for a little depth too, or ten of them per parenthesis would multiply the stack.
    while (nextRank() === rank)
      links.push({
        operator: lexer.next(),
        operand: parseChains(lexer, rank + 1, depth + (lowestRank > 0 ? 0.25 : 0)),
      });
    first = { kind: "chain", at: lexer.since(start), first, links };
  }
  return first;
}

function parseOperand(lexer: Lexer, depth: number): Expression {
  const start = lexer.peek();
  const operand = parsePrimary(lexer, depth);
  if (!lexer.sees("++") && !lexer.sees("--")) return operand;
  const by = lexer.next().value === "++" ? 1n : -1n;
  return { kind: "step", at: lexer.since(start), by, isPrefix: false, operand };
}

function parsePrimary(lexer: Lexer, depth: number): Expression {
  const token = lexer.peek();
  if (depth > MAX_NESTING) throw tooDeep("Expressions", token);
  if (token.kind === "string") return { kind: "literal", at: lexer.next(), value: token.value };
  if (token.kind === "number") return { kind: "literal", at: lexer.next(), value: numberOf(token) };
  if (token.kind === "name") return parseName(lexer, depth);
  if (lexer.accept("(")) {
    const inner = parseSequence(lexer, depth + 1);
    lexer.expect(")");
    return inner;
  }
  if (lexer.accept("@")) {
    const name = lexer.expectName();
    return { kind: "reference", at: lexer.since(token), name };
  }
  const isStep = token.value === "++" || token.value === "--";
  if (!isStep && !PREFIXES.has(token.value)) throw lexer.unexpected("a value");
  lexer.next();
  const operand = parseOperand(lexer, depth + 1);
  const at = lexer.since(token);
  if (isStep) return { kind: "step", at, by: token.value === "++" ? 1n : -1n, isPrefix: true, operand };
  return { kind: "unary", at, operator: token.value, operand };
}

function parseName(lexer: Lexer, depth: number): Expression {
  const name = lexer.next();
  if (QUESTIONS.has(name.value)) {
    const isEnclosed = lexer.accept("(");
    const subject = lexer.expectName();
    if (isEnclosed) lexer.expect(")");
    return { kind: "query", at: lexer.since(name), question: name.value, name: subject };
  }
  const bracket = lexer.accept("(") ? "(" : lexer.accept("[") ? "[" : undefined;
  if (!bracket) return { kind: "use", at: name, name, args: [] };
  const args = parseArguments(lexer, bracket === "(" ? ")" : "]", depth + 1);
  return { kind: "use", at: lexer.since(name), name, bracket, args };
}

function parseArguments(lexer: Lexer, closing: string, depth: number): Argument[] {
  const args: Argument[] = [];
  let areNamed: boolean | undefined;
  do {
    if (lexer.sees(",") || lexer.sees(closing)) {
      if (areNamed !== undefined || lexer.sees(",")) args.push({});
      continue;
    }
    const isNamed = lexer.seesNamedArgument();
    areNamed ??= isNamed;
    if (areNamed !== isNamed)
      throw new Failure("wrong-arguments", "Name either all the arguments of a call or none.", lexer.peek());
    const name = isNamed ? lexer.next() : undefined;
    if (name) lexer.expect("=");
    args.push({ name, value: parseAssignment(lexer, depth) });
  } while (lexer.accept(","));
  lexer.expect(closing);
  return args;
}

/** Hexadecimal numbers may set the sign bit. The suffixes L and U mean nothing. */
function numberOf(token: Token): bigint {
  const [, digits] = /^(0x0*[\da-f]{1,16}|0*\d{1,19})[lu]*$/.exec(token.value) ?? [];
  if (digits && (digits.startsWith("0x") || BigInt(digits) < 2n ** 63n)) return BigInt.asIntN(64, BigInt(digits));
  throw new Failure(
    "invalid-number",
    `${shorten(token.text)} is not a 64-bit integer. If it is text, add quotes.`,
    token,
  );
}
