import type { Definition } from "../expression/values";
import type { Session } from "../session";
import { type Builtin, callBuiltin } from "./builtin";
import { DATE_FUNCTIONS } from "./dates";
import { FILE_FUNCTIONS } from "./files";
import { HASH_FUNCTIONS } from "./hashes";
import { INI_FUNCTIONS } from "./ini";
import { SYSTEM_FUNCTIONS } from "./system";
import { TEXT_FUNCTIONS } from "./text";
import { TRANSLATION_FUNCTIONS } from "./translation";
import { VERSION_FUNCTIONS } from "./versions";

/** The functions that are built in. The rest of the documented ones are macros of ISPPBuiltins.iss. */
export const FUNCTIONS: Record<string, Builtin> = {
  ...DATE_FUNCTIONS,
  ...FILE_FUNCTIONS,
  ...HASH_FUNCTIONS,
  ...INI_FUNCTIONS,
  ...SYSTEM_FUNCTIONS,
  ...TEXT_FUNCTIONS,
  ...TRANSLATION_FUNCTIONS,
  ...VERSION_FUNCTIONS,
};

export const FUNCTIONS_BY_KEY = new Map(
  Object.entries(FUNCTIONS).map(([name, builtin]) => [name.toLowerCase(), { name, builtin }]),
);

export function findFunction(session: Session, key: string): Definition | undefined {
  const found = FUNCTIONS_BY_KEY.get(key);
  return found && { kind: "function", call: (args) => callBuiltin(session, found.name, found.builtin, args) };
}
