import { statementsOf } from "../emit/statements-of";
import type { Context } from "../kinds/kind";
import type { Owner } from "../parts";
import type { Trial } from "../trial/trial";
import { expandIn } from "../variables/expand";
import { reusedMessage } from "./fill-message";
import { rewordingOf } from "./reworded-messages";
import { type TextPath, translatedText } from "./translations";

const known = new WeakMap<Context, Map<string, string>>();

/** The script's custom messages, by `Name` or `language.Name`. */
function customMessages(context: Context): Map<string, string> {
  const lines = known.get(context) ?? new Map<string, string>();
  if (known.has(context)) return lines;
  known.set(context, lines);
  for (const { statement } of statementsOf(context)) {
    if (statement.section !== "CustomMessages") continue;
    for (const [name, value] of Object.entries(statement.values)) lines.set(name, String([value].flat()[0]));
  }
  return lines;
}

/** What `{cm:Name,values}` comes to, if the trial knows the message. */
export function customMessageIn(trial: Trial, name: string, values: readonly string[]): string | undefined {
  const lines = customMessages(trial.context);
  const text = lines.get(`${trial.language}.${name}`) ?? lines.get(name) ?? trial.engineMessages?.[name];
  return text?.replace(
    /%([%n1-9])/g,
    (whole, code: string) => ({ "%": "%", n: "\n" })[code] ?? values[Number(code) - 1] ?? whole,
  );
}

/** What `{msg:Name}` comes to, if the trial knows the message. */
export function reusedMessageIn(trial: Trial, name: string): string | undefined {
  const { spec } = trial.context;
  const text = rewordingOf(spec, name, trial.language)?.text ?? trial.engineMessages?.[name];
  if (text === undefined) return undefined;
  const { name: product, version } = spec.product;
  const nameAndVersion = customMessageIn(trial, "NameAndVersion", [product, version]) ?? `${product} ${version}`;
  return reusedMessage(text, { name: product, nameAndVersion });
}

/** A wording field as people would read it in the trial. */
export function shownTextIn(trial: Trial, owner: Owner, path: TextPath): string {
  return expandIn(trial, translatedText(trial.context.spec, owner, path, trial.language));
}
