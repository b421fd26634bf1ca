import { groupBy } from "../../group-by";
import type { Context } from "../../kinds/kind";
import { type NamedValue, namedValues } from "../../variables/find-variable";
import { SOURCE_FIELDS, type Source } from "../../variables/source-fields";
import { type Effect, effect, sentences } from "./effect";
import { rowInWords, words } from "./words";

export const SOURCE_VERBS: Record<Source["type"], string> = {
  registry: "Read from the PC",
  ini: "Read from the PC",
  json: "Read from the PC",
  commandLine: "Read from the PC",
  browser: "Read from the PC",
  environment: "Read from the PC",
  fileVersion: "Read from the PC",
  installedFolder: "Read from the PC",
  bundledIni: "Read from a file that this list does not show",
  table: "Looked up",
  function: "Computed by custom code",
};

function originsOf({ list, entry }: NamedValue, context: Context): string {
  const isComputed = list === "variables" && entry.type === "expression";
  const choices = list === "controls" ? entry.choices.map(({ value }) => `“${value}”`) : [];
  return sentences(
    list === "controls" && "People can set it in the wizard.",
    choices.length > 0 && `Its choices are ${choices.join(", ")}.`,
    isComputed && "Custom code computes it when you build.",
    entry.switch !== "" && `The switch /${entry.switch} can set it.`,
    ...entry.sources.map(
      (source) => `${SOURCE_VERBS[source.type]}: ${rowInWords(SOURCE_FIELDS[source.type], source, context)}.`,
    ),
    entry.value !== "" && `By default it is “${words(entry.value)}”.`,
  );
}

/** Each value that a name can take, by `var:name` or `message:name`. */
function meaningsOf(context: Context): Map<string, { text(): string }[]> {
  const { spec } = context;
  const names = new Map(spec.variables.map(({ id, name }) => [id, name]));
  const meanings = [
    ...namedValues(spec).map((named) => ({ key: `var:${named.entry.name}`, text: () => originsOf(named, context) })),
    ...spec.configurations.flatMap(({ name, values }) =>
      values.map(({ variable, value }) => ({
        key: `var:${names.get(variable)}`,
        text: () => `In the configuration “${name}” it is “${words(value)}”.`,
      })),
    ),
    ...spec.messages.map(({ name, text }) => ({ key: `message:${name}`, text: () => `It can be “${text}”.` })),
    ...spec.translations.map(({ of, text }) => ({
      key: of.replace(/^messages\//, "message:"),
      text: () => `It can be “${words(text)}”.`,
    })),
    ...spec.configurations.map(({ name }) => ({ key: "product:configuration", text: () => `It can be “${name}”.` })),
    ...(["name", "version", "publisher", "website", "appId"] as const).flatMap((name) => {
      const value = spec.product[name];
      return value ? [{ key: `product:${name}`, text: () => `It is “${value}”.` }] : [];
    }),
  ];
  return groupBy(meanings, ({ key }) => key.toLowerCase());
}

/** Explains every variable and message that the effects name, and those that they are made of in turn. */
export function valueEffects(effects: readonly Effect[], context: Context): Effect[] {
  const meanings = meaningsOf(context);
  const pending = [...effects];
  for (const { title, detail } of pending) {
    for (const [, prefix = "", name = ""] of `${title} ${detail}`.matchAll(/\{(var|cm|msg|product):(\w+)/gi)) {
      const key = `${prefix.replace(/^(cm|msg)$/i, "message")}:${name.replace("bareAppId", "appId")}`.toLowerCase();
      const found = meanings.get(key);
      meanings.delete(key);
      if (!found) continue;
      const told = sentences(...found.map(({ text }) => text()));
      pending.push(effect("values", `{${prefix}:${name}}`, told || "It is empty until you set it."));
    }
  }
  return pending.slice(effects.length);
}
