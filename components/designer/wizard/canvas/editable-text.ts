import type { Edit, Spec } from "@/spec";
import { messageEdits, rewordingOf } from "@/spec/languages/reworded-messages";
import { fromTyped, toTyped } from "@/spec/text/template";
import { CONTROL_TYPES } from "@/spec/wizard/control-types";
import type { Scene } from "../scene/use-scene";
import type { Control } from "../state/control-edits";

/** A text on the canvas, as the author types it, and how to store a new one. */
export type EditableText = {
  label: string;
  typed: string;
  multiline: boolean;
  edits(spec: Spec, typed: string): Edit[];
};

/** One of the engine's messages. Its own words, or none, take the rewording away. */
export function messageText({ messages, language }: Scene, name: string): EditableText {
  const asTyped = (text = ""): string => text.replaceAll("%n", "\n");
  return {
    label: `Text ${name}`,
    typed: asTyped(messages.texts[name]),
    multiline: !/^(Button|Wizard|License(Not)?Accepted)/.test(name),
    edits(spec, typed) {
      const scope = rewordingOf(spec, name, language)?.language ?? language;
      return messageEdits(spec, name, scope, typed === asTyped(messages.stock[name]) ? "" : typed);
    },
  };
}

export function headerText(page: Spec["pages"][number], field: "title" | "description"): EditableText {
  return {
    label: `Page ${field}`,
    typed: toTyped(page[field]),
    multiline: false,
    edits: (_spec, typed) => [{ type: "update", list: "pages", id: page.id, values: { [field]: fromTyped(typed) } }],
  };
}

/** A control's caption, or that of one of a radio group's choices. */
export function captionText(
  { id, type, caption, choices, document }: Control,
  index: number,
): EditableText | undefined {
  const choice = type === "radio" ? choices[index] : undefined;
  if (!choice && (!CONTROL_TYPES[type].fields.includes("caption") || document)) return undefined;
  return {
    label: "Caption",
    typed: toTyped(choice?.label ?? caption),
    multiline: type === "label" || type === "richText",
    edits(_spec, typed) {
      const text = fromTyped(typed);
      const relabelled = choices.map((other) => (other === choice ? { ...other, label: text } : other));
      return [{ type: "update", list: "controls", id, values: choice ? { choices: relabelled } : { caption: text } }];
    },
  };
}
