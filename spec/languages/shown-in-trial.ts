import type { Owner } from "../parts";
import type { Trial } from "../trial/trial";
import { expandIn } from "../variables/expand";
import { reusedMessage } from "./fill-message";
import { rewordingOf } from "./reworded-messages";
import { keyOfWordingMessage } from "./shown-text";
import { type TextPath, textIn, translatedText } from "./translations";

/** What `{cm:Name,values}` comes to, if the trial knows the message. */
export function customMessageIn(trial: Trial, name: string, values: readonly string[]): string | undefined {
  const { spec } = trial.context;
  const key = keyOfWordingMessage(spec, name);
  if (key) return expandIn(trial, textIn(spec, key, trial.language));
  return engineMessageIn(trial, name)?.replace(/%([1-9])/g, (whole, digit) => values[digit - 1] ?? whole);
}

function engineMessageIn({ context, language, engineMessages }: Trial, name: string): string | undefined {
  return rewordingOf(context.spec, name, language)?.text ?? engineMessages?.[name];
}

/** What `{msg:Name}` comes to, if the trial knows the message. */
export function reusedMessageIn(trial: Trial, name: string): string | undefined {
  const { spec } = trial.context;
  const text = engineMessageIn(trial, name);
  if (text === undefined) return undefined;
  const { name: product, version } = spec.product;
  const nameAndVersion = customMessageIn(trial, "NameAndVersion", [product, version]) ?? `${product} ${version}`;
  return reusedMessage(text, { name: product, nameAndVersion });
}

/** A wording field as people would read it in the trial. */
export function shownTextIn(trial: Trial, owner: Owner, path: TextPath): string {
  return expandIn(trial, translatedText(trial.context.spec, owner, path, trial.language));
}
