import { lowerAscii } from "@/compiler/source/lower-ascii";
import type { WizardControl } from "../kinds/control";
import { type Code, pascal } from "../pascal/code";

export function hasChoices({ type }: Pick<WizardControl, "type">): boolean {
  return type === "radio" || type === "dropdown";
}

/** The twin of units/answer.pas: a box's value as 1 or 0, and a choice's as the author spelled it. */
export function settledAnswer(control: WizardControl, value: string): string {
  if (hasChoices(control))
    return control.choices.find((each) => lowerAscii(each.value) === lowerAscii(value))?.value ?? value;
  if (control.type !== "checkbox") return value;
  if (/^(yes|y|true|on)$/i.test(value)) return "1";
  return /^(no|n|false|off|)$/i.test(value) ? "0" : value;
}

/** The same for `Result`. Undefined where a value has only one spelling. */
export function settleCode(control: WizardControl): Code | undefined {
  if (hasChoices(control)) return pascal`SsAnswer_Choice(Result, ${control.choices.map(({ value }) => value)})`;
  return control.type === "checkbox" ? pascal`SsAnswer_YesNo(Result)` : undefined;
}
