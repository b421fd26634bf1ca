import { deletionFault } from "../../entries/deletion-path";
import { type Field, stringField, text } from "../../kinds/fields";
import { error, type Finding } from "../../kinds/kind";
import type { Code } from "../../pascal/code";
import { literal } from "../../text/template";
import { forEveryoneCode, type Scope } from "../scope";
import { linesOf } from "./lines";

/** Where a product keeps people's settings and data. */
export type Places = { paths: string; keys: string };

const ROOTS: Record<string, Scope> = {
  HKCU: "user",
  HKEY_CURRENT_USER: "user",
  HKLM: "machine",
  HKEY_LOCAL_MACHINE: "machine",
  HKA: "install",
};

const OWN_KEY =
  /^Software\\(?!(Microsoft|Classes|Policies|Clients|RegisteredApplications|Wow6432Node)(\\|$))[^\\]+(\\[^\\]+)*$/i;

export function placeFields(pathsHelp: string): { paths: Field<string>; keys: Field<string> } {
  return {
    paths: stringField({ label: "Files and folders", help: pathsHelp }, { type: "template", lines: true }),
    keys: text(
      { label: "Registry keys", help: "One on each line, such as HKCU\\Software\\Acme\\Tool." },
      { lines: true },
    ),
  };
}

function partsOf(key: string): { scope?: Scope; path: string } {
  const [root = "", ...names] = key.split("\\");
  return { scope: ROOTS[root.toUpperCase()], path: names.join("\\") };
}

export function keysOf({ keys }: Places): { forEveryone: Code; path: string }[] {
  return linesOf(keys)
    .map(partsOf)
    .map(({ scope = "user", path }) => ({ forEveryone: forEveryoneCode(scope), path }));
}

export function placesInWords({ paths, keys }: Places): string {
  return [...linesOf(paths), ...linesOf(keys).map(literal)].join(", ");
}

export function* checkPlaces({ paths, keys }: Places): Generator<Finding<Places>> {
  if (linesOf(`${paths}\n${keys}`).length === 0)
    yield error("paths", "missing-path", "Name a file, a folder or a key.");
  for (const path of linesOf(paths)) {
    const fault = deletionFault(path);
    if (fault) yield error("paths", fault.code, fault.message);
    else if (/^\{app\}(\\\*(\.\*)?)?$/.test(path))
      yield error("paths", "whole-install-folder", "Name what is inside the install folder.");
  }
  for (const key of linesOf(keys)) {
    const { scope, path } = partsOf(key);
    if (scope && OWN_KEY.test(path)) continue;
    yield error("keys", "invalid-key", `"${key}" is not a key of your own under HKCU\\Software or HKLM\\Software.`);
  }
}
