import { type Choice, choice, type Field, template } from "../kinds/fields";
import { type Code, pascal } from "../pascal/code";
import { compareVersions, isVersion, type Order } from "../text/compare-versions";
import { parseTemplate, toTyped } from "../text/template";
import { type Fault, invalid, required } from "./test-kind";

type Operator = {
  words: string;
  opposite: string;
  /** What it compares with. */
  takes?: "text" | "number" | "version";
  code(subject: Code, operand: Code): Code;
  holds(subject: string, operand: string): boolean;
};

export type Relation = "=" | "<" | "<=" | ">=" | ">";

const NUMBER = /^[\0- ]*([+-]?\d+)(?:\.(\d*))?[\0- ]*$/;

/** As Windows does it, which never makes two letters of one. */
export function upperCase(text: string): string {
  return text.replace(/./gs, (letter) => (letter.toUpperCase().length === 1 ? letter.toUpperCase() : letter));
}

function satisfies(order: Order, relation: Relation): boolean {
  return relation.includes("<=>".charAt(order + 1));
}

function numberIs(a: string, relation: Relation, b: string): boolean {
  const [left, right] = [NUMBER.exec(a), NUMBER.exec(b)];
  if (!left || !right) return false;
  const places = Math.max(a.length, b.length);
  const scaled = ([, whole, fraction = ""]: RegExpExecArray): bigint => BigInt(whole + fraction.padEnd(places, "0"));
  return satisfies(Math.sign(Number(scaled(left) - scaled(right))) as Order, relation);
}

export function versionIs(a: string, relation: Relation, b: string): boolean {
  return isVersion(a) && isVersion(b) && satisfies(compareVersions(a, b), relation);
}

function onText(words: string, opposite: string, routine: Code, holds: Operator["holds"]): Operator {
  return {
    words,
    opposite,
    takes: "text",
    code: (subject, operand) => pascal`${routine}(${subject}, ${operand})`,
    holds: (subject, operand) => holds(upperCase(subject), upperCase(operand)),
  };
}

function ordered(takes: "number" | "version", relation: Relation, words: string): Operator {
  const [routine, is] = takes === "number" ? [pascal`SsNumber_Is`, numberIs] : [pascal`SsVersion_Is`, versionIs];
  return {
    words: `is ${words}`,
    opposite: `is not ${words}`,
    takes,
    code: (subject, operand) => pascal`${routine}(${subject}, ${relation}, ${operand})`,
    holds: (subject, operand) => is(subject, relation, operand),
  };
}

const TABLE = {
  is: onText("is", "is not", pascal`SsCompare_Same`, (a, b) => a === b),
  isExactly: {
    words: "is, matching case,",
    opposite: "is not, matching case,",
    takes: "text",
    code: (subject, operand) => pascal`(${subject} = ${operand})`,
    holds: (subject, operand) => subject === operand,
  },
  contains: onText("contains", "does not contain", pascal`SsCompare_Contains`, (a, b) => a.includes(b)),
  startsWith: onText("starts with", "does not start with", pascal`SsCompare_Starts`, (a, b) => a.startsWith(b)),
  endsWith: onText("ends with", "does not end with", pascal`SsCompare_Ends`, (a, b) => a.endsWith(b)),
  empty: {
    words: "is empty",
    opposite: "is not empty",
    code: (subject) => pascal`(Trim(${subject}) = '')`,
    holds: (subject) => /^[\0- ]*$/.test(subject),
  },
  ticked: {
    words: "is ticked",
    opposite: "is not ticked",
    code: (subject) => pascal`SsCompare_IsTicked(${subject})`,
    holds: (subject) => /^[\0- ]*(1|yes|true|on)[\0- ]*$/i.test(subject),
  },
  numberIs: ordered("number", "=", "the number"),
  numberBelow: ordered("number", "<", "less than"),
  numberAtMost: ordered("number", "<=", "at most"),
  numberAtLeast: ordered("number", ">=", "at least"),
  numberAbove: ordered("number", ">", "more than"),
  versionIs: ordered("version", "=", "version"),
  versionBelow: ordered("version", "<", "older than version"),
  versionAtMost: ordered("version", "<=", "at most version"),
  versionAtLeast: ordered("version", ">=", "at least version"),
  versionAbove: ordered("version", ">", "newer than version"),
} satisfies Record<string, Operator>;

export type OperatorName = keyof typeof TABLE;

export const OPERATORS: Record<OperatorName, Operator> = TABLE;

export function operatorChoices(not: boolean): [Choice<OperatorName>, ...Choice<OperatorName>[]] {
  const choices = Object.entries(OPERATORS).map(([value, { words, opposite }]) => ({
    value,
    label: not ? opposite : words,
  }));
  return choices as [Choice<OperatorName>];
}

export const operandField: Field<string> = template({ label: "Compared with" });

/** For what may be absent: the first choice only asks whether it is there. */
export function presenceOrOperator(words: string): Field<"exists" | OperatorName> {
  return choice({ label: "Comparison" }, [{ value: "exists", label: words }, ...operatorChoices(false)]);
}

export function comparisonSentence(operator: "exists" | OperatorName): string {
  return operator !== "exists" && OPERATORS[operator].takes ? "<operator> <operand>" : "<operator>";
}

export function* operandFaults(field: string, source: string, takes: Operator["takes"]): Generator<Fault> {
  if (!takes) return;
  if (takes === "text") {
    const message = 'There is nothing to compare with. Fill it in, or use "is empty".';
    if (source === "") yield { severity: "warning", code: "incomplete-test", message, field };
  } else if (source.trim() === "") {
    yield* required(field, source, `Give the ${takes} to compare with.`);
  } else if (parseTemplate(source).every((part) => "text" in part)) {
    const fits = takes === "number" ? NUMBER.test(source) : isVersion(source);
    if (!fits) yield invalid(field, `"${toTyped(source)}" is not a ${takes}.`);
  }
}

export function comparisonFaults(test: { operator: "exists" | OperatorName; operand: string }): Iterable<Fault> {
  return test.operator === "exists" ? [] : operandFaults("operand", test.operand, OPERATORS[test.operator].takes);
}
