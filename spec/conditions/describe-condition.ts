import type { Context, Entry } from "../kinds/kind";
import { findLanguage } from "../languages/engine-languages";
import { toTyped } from "../text/template";
import { type Condition, isGroup, negated, type Test } from "./condition";
import { type SentencePart, sentenceOf } from "./sentence";

const BLANK = "…";

function wordsOf(part: SentencePart, test: Test, context: Context): string {
  if ("words" in part) return part.words;
  const { control, label, help } = part.field;
  const value = test[part.name] ?? part.field.initial;
  const choices = part.choices ?? (control.type === "choice" ? control.choices : []);
  const chosen = choices.find((choice) => choice.value === value);
  if (chosen) return chosen.label;
  if (control.type === "toggle") return value ? `${label},` : "";
  if (control.type === "reference") {
    const entry = (context.spec[control.list] as Entry[]).find(({ id }) => id === value);
    if (!entry) return BLANK;
    const name = String(entry.name);
    return (
      (control.list === "languages" && findLanguage(name)?.englishName) || `“${toTyped(String(entry.label || name))}”`
    );
  }
  if (value === "") return help ?? BLANK;
  const text = control.type === "template" ? toTyped(String(value)) : String(value);
  return /^\{var:(\w+)\}$/.exec(text)?.[1] ?? (part.name === "operand" ? `“${text}”` : text);
}

function describeTest(test: Test, context: Context, isFirst: boolean): string {
  const parts = sentenceOf(test, context).map((part, index) => {
    const words = wordsOf(part, test, context);
    const startsSentence = index === 0 && "words" in part && words !== "Windows" && words !== "Setup";
    return startsSentence && !isFirst ? words.charAt(0).toLowerCase() + words.slice(1) : words;
  });
  return parts.filter(Boolean).join(" ").replace(/,$/, "");
}

function describe(condition: Condition, context: Context, isFirst: boolean, isNested: boolean): string {
  if (!isGroup(condition)) return describeTest(condition, context, isFirst);
  // "Not (a or b)" reads better as "not a and not b".
  const parts = condition.not ? condition.of.map(negated) : condition.of;
  const isSeveral = parts.length > 1;
  const text = parts
    .map((part, index) => describe(part, context, isFirst && index === 0, isNested || isSeveral))
    .join((condition.type === "all") !== condition.not ? " and " : " or ");
  return isNested && isSeveral ? `(${text})` : text || BLANK;
}

/** The condition as one plain sentence, without a full stop. */
export function describeCondition(condition: Condition | null, context: Context): string {
  return condition ? describe(condition, context, true, false) : "Always";
}
