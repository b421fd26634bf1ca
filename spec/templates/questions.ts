import { withAppId } from "../app-id";
import { applyEdits, changeOf } from "../edits";
import type { Control, Field, Value } from "../kinds/fields";
import { itemOf, kindOf } from "../parts";
import type { Spec } from "../schema";
import type { Question, TemplateDocument } from "./document";

export type Answer = string | number | boolean;

const ASKABLE: Control["type"][] = ["text", "template", "number", "toggle", "choice", "color"];

export function isAskable(name: string, { control, hidden }: Field<Value>): boolean {
  return ASKABLE.includes(control.type) && !hidden && name !== "appId";
}

export function isSamePlace(a: Question["field"], b: Question["field"]): boolean {
  const ownerOf = (place: Question["field"]): string =>
    "section" in place ? place.section : `${place.list}/${place.id}`;
  return a.name === b.name && ownerOf(a) === ownerOf(b);
}

/** The field that a question fills, with the answer that the template proposes. */
export function askedField(
  spec: Spec,
  place: Question["field"],
): { field: Field<Value>; proposed: Answer } | undefined {
  const item = itemOf(spec, place);
  const fields = item ? kindOf(place, item).fields : {};
  const field = Object.hasOwn(fields, place.name) ? fields[place.name] : undefined;
  return field && isAskable(place.name, field) ? { field, proposed: item?.[place.name] as Answer } : undefined;
}

/** Why these answers, one for each question in order, will not do. A missing one counts as the proposed one. */
export function answersFault({ spec, questions }: TemplateDocument, answers: readonly Answer[]): string | undefined {
  for (const [index, { label, required, field }] of questions.entries()) {
    const asked = askedField(spec, field);
    const answer = answers[index] ?? asked?.proposed;
    if (required && String(answer).trim() === "") return `"${label}" needs an answer.`;
    const issue = asked?.field.schema.safeParse(answer).error?.issues[0];
    if (issue) return `"${label}": ${issue.message}`;
  }
  return undefined;
}

/** The design of a new product: the template's, with the answers and an App ID of its own. */
export function instantiate({ spec, questions }: TemplateDocument, answers: readonly Answer[], appId: string): Spec {
  const edits = questions.flatMap(({ field: { name, ...owner } }, index) => {
    const answer = answers[index];
    return answer === undefined ? [] : [changeOf(owner, { [name]: answer })];
  });
  return withAppId(applyEdits(spec, edits), appId);
}
