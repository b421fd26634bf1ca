import { childOf, readVersionResource, textOf, type VersionNode, wordsIn } from "../../host/version-resource";
import type { Session } from "../session";
import { builtin } from "./builtin";

const STEPS_PER_RESOURCE = 2000;

function versionOf({ files, budget }: Session, name: string): VersionNode | undefined {
  budget.spend(STEPS_PER_RESOURCE);
  return readVersionResource(files.host, files.resolve(name));
}

/** Each language is a language id and a code page. */
function stringInfo(root: VersionNode | undefined, name: string, language?: bigint): string | undefined {
  const words =
    language === undefined
      ? wordsIn(childOf(childOf(root, "VarFileInfo"), "Translation")).slice(0, 512)
      : [language & 0xffffn, (language >> 16n) & 0xffffn];
  const hex = words.map((word) => word.toString(16).padStart(4, "0"));
  for (let at = 0; at + 1 < hex.length; at += 2) {
    const found = childOf(childOf(childOf(root, "StringFileInfo"), `${hex[at]}${hex[at + 1]}`), name);
    if (found?.value.length) return textOf(found.value);
  }
  return undefined;
}

const unsigned = (version: bigint): bigint => BigInt.asUintN(64, version);

export const VERSION_FUNCTIONS = {
  GetVersionNumbersString: builtin(["str"], (session, [name]) => {
    const [minor, major, build, revision] = wordsIn(versionOf(session, name)).slice(4);
    return revision === undefined ? null : [major, minor, revision, build].join(".");
  }),
  GetStringFileInfo: builtin(["str", "str", "int?"], (session, [file, name, language]) =>
    stringInfo(versionOf(session, file), name, language),
  ),
  ComparePackedVersion: builtin(["int", "int"], (_, [a, b]) => Math.sign(Number(unsigned(a) - unsigned(b)))),
  SamePackedVersion: builtin(["int", "int"], (_, [a, b]) => a === b),
};
