import { MAX_NESTING } from "../../limits";
import type { Phrase } from "../../source/source-line";
import { type Budget, tooDeep } from "../budget";
import { Failure, FollowingFailure } from "../failure";
import type { ParserOptions } from "../options";
import { type Actual, bindArguments } from "./bind-arguments";
import { Lexer, type Token, type Warn } from "./lexer";
import { applyBinary, applyUnary, isSettled } from "./operators";
import { parseToEnd } from "./parser";
import { type Chain, childrenOf, type Expression, type Use } from "./tree";
import {
  Cell,
  cellAt,
  type Definition,
  fromBoolean,
  isTrue,
  type Macro,
  type NumberedLine,
  newArray,
  type Operand,
  read,
  toInteger,
  type Value,
} from "./values";

export const LOCAL_LENGTH = 16;
/** Each macro call may nest a few operators. Their product must still fit the stack. */
const MAX_TOTAL_DEPTH = MAX_NESTING * 6;

/** What expressions need from the script around them. */
export type Surroundings = {
  budget: Budget;
  warn: Warn;
  find(key: string): Definition | undefined;
  undeclared(name: Token, locals: string[]): Failure;
  runSubroutine(lines: NumberedLine[], actuals: Actual[]): void;
};

/** The directive or the macro call that an expression belongs to. */
export type Frame = { options: ParserOptions; locals?: Map<string, Definition> };

const TYPE_CODES = { macro: 4n, function: 5n, array: 6n, subroutine: 0n, failed: 0n };

export class Evaluator {
  private depth = 0;

  constructor(private readonly around: Surroundings) {}

  value(node: Expression, frame: Frame): Value {
    return read(this.operand(node, frame));
  }

  /** The official preprocessor wants every name declared, even in a part that it does not evaluate. */
  checkNames(root: Expression, frame: Frame): void {
    const waiting = [root];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      this.around.budget.spend(1);
      if (node.kind === "use" || node.kind === "reference") this.resolve(node, frame);
      for (const child of childrenOf(node).toReversed()) waiting.push(child);
    }
  }

  private operand(node: Expression, frame: Frame): Operand {
    this.around.budget.spend(1);
    if (node.kind === "literal") return node.value;
    if (this.depth >= MAX_TOTAL_DEPTH) throw tooDeep("Macros and expressions", node.at);
    this.depth++;
    try {
      return node.kind === "use" ? this.use(node, frame) : this.compound(node, frame);
    } finally {
      this.depth--;
    }
  }

  private compound(node: Exclude<Expression, { kind: "literal" | "use" }>, frame: Frame): Operand {
    const { budget } = this.around;
    switch (node.kind) {
      case "chain":
        return this.chain(node, frame);
      case "reference":
        return this.resolve(node, frame) ?? null;
      case "query":
        return answer(node.question, this.find(node.name, frame));
      case "unary":
        return applyUnary(node.operator, this.value(node.operand, frame), node.at);
      case "step": {
        const cell = this.cell(node.operand, frame);
        const before = cell.value;
        cell.value = applyBinary("+", before, node.by, node.at, budget);
        return node.isPrefix ? cell : before;
      }
      case "assign": {
        const cell = this.cell(node.target, frame);
        const value = this.value(node.value, frame);
        cell.value = node.operator ? applyBinary(node.operator, cell.value, value, node.at, budget) : value;
        return node.operator ? cell.value : cell;
      }
      case "choice": {
        const isMet = isTrue(this.value(node.condition, frame));
        const result = this.operand(isMet ? node.whenTrue : node.whenFalse, frame);
        this.checkNames(isMet ? node.whenFalse : node.whenTrue, frame);
        return result;
      }
      case "sequence": {
        let last: Operand = null;
        for (const item of node.items) last = this.operand(item, frame);
        return last;
      }
    }
  }

  private chain({ first, links }: Chain, frame: Frame): Operand {
    let result = this.operand(first, frame);
    for (const { operator, operand } of links) {
      if (isSettled(operator.value, read(result), frame.options)) {
        this.checkNames(operand, frame);
      } else {
        const right = this.value(operand, frame);
        result = applyBinary(operator.value, read(result), right, operator, this.around.budget);
      }
    }
    return result;
  }

  private cell(node: Expression, frame: Frame): Cell {
    const operand = this.operand(node, frame);
    if (operand instanceof Cell) return operand;
    throw new Failure("not-assignable", "Only a variable or an element of an array can be assigned to.", node.at);
  }

  private find({ value: key }: Token, { locals }: Frame): Definition | undefined {
    if (key === "local" && locals && !locals.has(key)) locals.set(key, newArray(LOCAL_LENGTH));
    return locals?.get(key) ?? this.around.find(key);
  }

  private resolve(node: { name: Token; at: Phrase }, frame: Frame): Definition | undefined {
    const definition = this.find(node.name, frame);
    if (definition?.kind === "failed") throw new FollowingFailure();
    if (definition) return definition;
    if (!frame.options.has("u") || node.at !== node.name)
      throw this.around.undeclared(node.name, [...(frame.locals?.keys() ?? [])]);
    this.around.warn("undeclared-name", node.name, `${node.name.text} is not defined, so it counts as void.`);
    return undefined;
  }

  private use(node: Use, frame: Frame): Operand {
    const definition = this.resolve(node, frame);
    if (!definition || definition.kind === "failed") return null;
    checkBracket(node, definition);
    if (definition.kind === "variable") return definition.cell;
    if (definition.kind === "computed") return definition.read();
    const actuals: Actual[] = [];
    for (const { name, value } of node.args) {
      const operand = value ? this.operand(value, frame) : null;
      actuals.push({ name, at: value?.at ?? node.at, operand, value: read(operand) });
    }
    this.around.budget.spend(actuals.length);
    if (definition.kind === "macro") return this.callMacro(definition, node, actuals);
    if (definition.kind === "function") return callFunction(definition.call, node, actuals);
    if (definition.kind === "array") return cellAt(definition, indexOf(node, actuals, frame), node.at);
    this.around.runSubroutine(definition.lines, actuals);
    return null;
  }

  private callMacro(macro: Macro, { name, at }: Use, actuals: Actual[]): Value {
    const { budget, warn } = this.around;
    budget.spend(macro.parameters.length * (1 + actuals.length / 8));
    const frame = { options: macro.options, locals: bindArguments(macro, name, actuals) };
    try {
      if (!macro.body) budget.spend(macro.source.text.length);
      macro.body ??= parseToEnd(new Lexer(macro.source, macro.options, warn));
      const { body } = macro;
      return budget.nested(() => this.value(body, frame));
    } catch (error) {
      if (error instanceof Failure) {
        if (error.place) error.inMacro ??= { name: name.text, place: error.place };
        error.place = at;
      }
      throw error;
    }
  }
}

function callFunction(call: (args: Value[]) => Value, node: Use, actuals: Actual[]): Value {
  const named = actuals.find(({ name }) => name)?.name;
  if (named) throw new Failure("wrong-arguments", "Built-in functions take no named arguments.", named);
  try {
    return call(actuals.map(({ value }) => value));
  } catch (error) {
    if (error instanceof Failure) error.place ??= node.at;
    throw error;
  }
}

function checkBracket({ name, bracket, at }: Use, { kind }: Definition): void {
  const wanted = kind === "array" ? "[" : kind === "variable" || kind === "computed" ? undefined : "(";
  if (!bracket || bracket === wanted) return;
  const what = bracket === "(" ? "a macro or function, so it takes no arguments" : "an array, so it takes no index";
  throw new Failure("wrong-arguments", `${name.text} is not ${what}.`, at);
}

/** A macro's `Local` alone means its first element. */
function indexOf({ name, at }: Use, [index, surplus]: Actual[], frame: Frame): bigint {
  if (!index && name.value === "local" && frame.locals) return 0n;
  if (index && !surplus && (index.name?.value ?? "index") === "index") return toInteger(index.value, index.at);
  throw new Failure("wrong-arguments", `${name.text} is an array and needs one index, as in ${name.text}[0].`, at);
}

function answer(question: string, definition: Definition | undefined): bigint {
  if (!definition) return 0n;
  if (question === "defined") return fromBoolean(definition.kind !== "subroutine");
  if (question === "dimof") return definition.kind === "array" ? BigInt(definition.length) : 0n;
  if (definition.kind !== "variable" && definition.kind !== "computed") return TYPE_CODES[definition.kind];
  const value = definition.kind === "variable" ? definition.cell.value : definition.read();
  return value === null ? 1n : typeof value === "bigint" ? 2n : 3n;
}
