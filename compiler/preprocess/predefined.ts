import { splitPath } from "../host/paths";
import type { Definition, Value } from "./expression/values";
import type { Session } from "./session";

/** 6.4.1.0, a byte for each part. */
export const COMPILER_VERSION = 0x06040100n;

const nothing = (): Value => null;

/** The official compiler gives the main script no name. */
const fileOf = ({ position, script }: Session): string => (position.file === script ? "" : position.file);

/** Variables that no script can change or hide. */
export const PREDEFINED: Record<string, (session: Session) => Value> = {
  ISPP_INVOKED: nothing,
  WINDOWS: nothing,
  __WIN32__: nothing,
  UNICODE: nothing,
  PREPROCVER: () => COMPILER_VERSION,
  __COUNTER__: ({ unit }) => unit.counter++,
  __FILE__: (session) => splitPath(fileOf(session)).name,
  __PATHFILENAME__: (session) => fileOf(session) && session.files.display(fileOf(session)),
  __LINE__: ({ position }) => BigInt(position.number),
  __INCLUDE__: ({ unit }) => unit.options.includePath,
};

const BY_KEY = new Map(Object.entries(PREDEFINED).map(([name, read]) => [name.toLowerCase(), read]));

export function findPredefined(session: Session, key: string): Definition | undefined {
  const read = BY_KEY.get(key);
  if (read) return { kind: "computed", read: () => read(session) };
  if (!key.startsWith("__")) return undefined;
  const [, ofParser, letter = ""] = /^__(p?)opt_([a-z])__$/.exec(key) ?? [];
  const { parser, general } = session.unit.options;
  return (ofParser ? parser : general).has(letter) ? { kind: "computed", read: nothing } : undefined;
}
