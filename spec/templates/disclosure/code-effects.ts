import type { Context } from "../../kinds/kind";
import type { Part } from "../../parts";
import { titleOf } from "../../titles";
import { fieldsOf } from "../../walk-fields";
import type { ScriptFields } from "../../written/script-fields";
import { type Effect, effect } from "./effect";

export const UNCHECKED = "It can do anything that Setup may do, also what this list does not name.";

/** Calls and raw script, which an entry of any kind can hold, also in its rows and conditions. */
export function* codeInFields({ kind, item, owner }: Part, context: Context): Generator<Effect> {
  const where = (): string => `In “${titleOf(owner, context, item)}”.`;
  for (const { field, value } of fieldsOf(kind.fields, item)) {
    if (typeof value !== "string" || value === "") continue;
    if (field.control.type === "function") yield effect("code", `Calls the function ${value}`, where());
    for (const [, name] of field.control.type === "code" ? [] : value.matchAll(/\{code:(\w+)/gi)) {
      yield effect("code", `Calls the function ${name}`, where());
    }
  }
  const { moreFlags = "", moreParameters = [], spellings = [] } = item as Partial<ScriptFields>;
  const added = [
    ...(moreFlags.trim() ? [`Flags: ${moreFlags}`] : []),
    ...moreParameters.map(({ name, value }) => `${name}: ${value}`),
    ...spellings.map(({ name, usual, written }) => `${name}: ${written} (in place of ${usual})`),
  ];
  if (added.length === 0) return;
  const warning = "It can change what that entry does, and this list does not show how.";
  yield effect("code", "Adds raw script to an entry", where(), `${warning}\n${added.join("\n")}`);
}
