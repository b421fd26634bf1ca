import type { SetCodec } from "../engine/codec";
import type { EntrySection, Parameter } from "../engine/entry-sections";
import { LATER_FLAGS, LATER_PARAMETERS } from "../engine/later-versions";
import { listInWords } from "../engine/value-kinds";
import { type Phrase, partOf, type SourceLine, trimmedPhrase } from "../source/source-line";
import { referToCode } from "./code-references";
import { checkConstants } from "./constants";
import type { Context } from "./context";
import { refuseIfLater } from "./later-feature";
import { findName, parseParameters, parseValue } from "./syntax/pairs";

export type Values<Parameters> = {
  [Name in keyof Parameters]: Parameters[Name] extends Parameter<infer T>
    ? T | (Parameters[Name] extends { required: true } ? never : undefined)
    : never;
};

/** One line of a section, checked against that section's table. */
export type Entry<Section extends EntrySection> = {
  values: Values<Section["parameters"]>;
  /** In the order in which they are written. */
  flags: Map<Section["flags"][number], Phrase>;
  /** A parameter's value as it is written, or the whole line if the parameter is absent. */
  at(parameter: keyof Section["parameters"]): Phrase;
};

/** The entries of a section that have all their required values. Every fault is reported. */
export function* readEntries<Section extends EntrySection>(
  context: Context,
  section: Section,
): Generator<Entry<Section>> {
  const parameters = Object.entries(section.parameters).filter(([, each]) => each.required || each.holds);
  for (const line of context.sections.lines(section.name)) {
    const entry = readEntry(context, section, parameters, line);
    if (entry) yield entry as Entry<Section>;
  }
}

function readEntry(
  context: Context,
  section: EntrySection,
  checked: [string, Parameter][],
  line: SourceLine,
): Entry<EntrySection> | undefined {
  const { problems } = context;
  const pairs = parseParameters(line, problems);
  if (!pairs) return undefined;
  const written = new Map<string, Phrase>();
  const values: Record<string, unknown> = {};
  const hasFlags = section.flags.length > 0;
  for (const pair of pairs) {
    const name = hasFlags && /^flags$/i.test(pair.name.text) ? "Flags" : findName(section.parameters, pair.name.text);
    if (!name) {
      reportUnknownParameter(context, section, pair.name);
      continue;
    }
    if (written.has(name)) problems.error("duplicate-parameter", pair.name, `${name} is given twice in this entry.`);
    written.set(name, pair.value);
    const parameter = section.parameters[name];
    if (parameter) values[name] = parseValue(parameter.kind, pair, problems);
  }
  const flags = readFlags(context, section, written.get("Flags"));
  const at = (name: string): Phrase => written.get(name) ?? trimmedPhrase(line);
  let isWhole = true;
  for (const [name, { required, holds }] of checked) {
    const value = written.get(name);
    if (required && values[name] === undefined) isWhole = false;
    if (required && !value) {
      problems.error("missing-parameter", at(name), `This [${section.name}] entry needs a ${name} parameter.`);
    }
    if (!value?.text) continue;
    if (holds === "check" || holds === "hook") referToCode(context, value, holds);
    if (holds === "constants" || (holds === "constantsIfExternal" && flags.has("external"))) {
      checkConstants(context, value);
    }
  }
  return isWhole ? { values, flags, at } : undefined;
}

function reportUnknownParameter({ problems }: Context, section: EntrySection, name: Phrase): void {
  const version = LATER_PARAMETERS.get(`${section.name}.${name.text}`.toLowerCase());
  if (refuseIfLater(problems, name, `The ${name.text} parameter`, version)) return;
  const known = [...Object.keys(section.parameters), ...(section.flags.length > 0 ? ["Flags"] : [])];
  problems.unknown("unknown-parameter", name, `[${section.name}] has no parameter "${name.text}".`, known);
}

/** Only a space parts the words of a list; a tab does not. */
export function spacedWords(list: Phrase): Phrase[] {
  const words: Phrase[] = [];
  let at = 0;
  for (const part of list.text.split(" ")) {
    const word = part.trim();
    if (word) words.push(partOf(list, at + part.indexOf(word), at + part.indexOf(word) + word.length));
    at += part.length + 1;
  }
  return words;
}

function readFlags({ problems }: Context, section: EntrySection, written?: Phrase): Map<string, Phrase> {
  const flags = new Map<string, Phrase>();
  if (!written) return flags;
  for (const word of spacedWords(written)) {
    const flag = word.text.toLowerCase();
    if (flags.delete(flag) && section.once?.includes(flag)) {
      problems.error("conflicting-flags", word, `The flag ${flag} is given twice.`);
    }
    if (section.flags.includes(flag)) flags.set(flag, word);
    else if (
      !refuseIfLater(problems, word, `The flag ${flag}`, LATER_FLAGS.get(`${section.name.toLowerCase()}.${flag}`))
    ) {
      problems.unknown("unknown-flag", word, `[${section.name}] has no flag "${word.text}".`, section.flags);
    }
  }
  for (const group of section.exclusive ?? []) {
    if (group.reduce((count, flag) => count + Number(flags.has(flag)), 0) < 2) continue;
    const present = [...flags].filter(([flag]) => group.includes(flag));
    const names = listInWords(
      present.map(([flag]) => flag),
      "and",
    );
    problems.error("conflicting-flags", present[1]?.[1] ?? written, `The flags ${names} cannot be used together.`);
  }
  for (const [flag, needed] of section.needs ?? []) {
    const place = flags.get(flag);
    if (place && !flags.has(needed))
      problems.error("missing-flag", place, `The flag ${flag} needs the flag ${needed}.`);
  }
  return flags;
}

/** A record's options: those that the flags of the same name set, and the derived ones that are true. */
export function optionsOf<Name extends string>(
  options: SetCodec<Name>,
  flags: ReadonlyMap<string, unknown>,
  derived: Partial<Record<NoInfer<Name>, boolean>> = {},
): Name[] {
  return options.members.filter((name) => flags.has(name) || derived[name]);
}

/** Of flags that overrule each other, the one written last. */
export function lastFlag<const Name extends string>(
  flags: ReadonlyMap<string, unknown>,
  among: readonly Name[],
): Name | undefined {
  return [...flags.keys()].findLast((flag): flag is Name => among.some((name) => name === flag));
}
