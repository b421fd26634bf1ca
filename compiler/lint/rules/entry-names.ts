import { Problems } from "../../diagnostics/problems";
import { maskConstants } from "../../sections/constants";
import type { Context } from "../../sections/context";
import { parseParameters } from "../../sections/syntax/pairs";
import type { Phrase } from "../../source/source-line";
import type { Program } from "../program";

/** The values of one parameter, on the lines that `hint` does not rule out. Their errors are reported elsewhere. */
function valuesOf({ sections }: Context, section: string, parameter: string, hint: RegExp): Phrase[] {
  return sections
    .lines(section)
    .filter(({ text }) => hint.test(text))
    .flatMap((line) => parseParameters(line, new Problems()) ?? [])
    .flatMap(({ name, value }) => (name.text.toLowerCase() === parameter ? value : []));
}

export function checkEntryNames(script: Context, program: Program | undefined): void {
  for (const name of valuesOf(script, "Icons", "name", /\//)) {
    const masked = maskConstants(name.text);
    const lastPart = masked.lastIndexOf("\\");
    if (!masked.includes("/", lastPart)) continue;
    const [folder, ...rest] = name.text.slice(lastPart + 1).split("/");
    const fault = `Windows takes / for a separator, so this makes a folder "${folder}" with a shortcut "${rest.join("/")}".`;
    script.problems.warning("slash-in-shortcut-name", name, `${fault} Use another character.`);
  }

  const destinations = [
    ...valuesOf(script, "Files", "destdir", /destdir\s*:\s*"?\w/i),
    ...valuesOf(script, "Dirs", "name", /name\s*:\s*"?\w/i),
  ];
  for (const destination of destinations) {
    const [, name = "", rest = ""] = /^(\w+)(?:\(\))?(\\.*)?$/.exec(destination.text) ?? [];
    if (!program?.routines.has(name.toUpperCase())) continue;
    const message = `This is a folder named "${name}", not a call of that function. Write {code:${name}}.`;
    script.problems.warning("function-name-as-folder", destination, message, `{code:${name}}${rest}`);
  }
}
