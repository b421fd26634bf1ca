import type { SetCodec } from "../engine/codec";
import type { EntrySection, Parameter } from "../engine/entry-sections";
import { listInWords } from "../engine/value-kinds";
import { type Phrase, type SourceLine, trimmedPhrase, wordsOf } from "../source/source-line";
import { checkConstants } from "./constants";
import type { Context } from "./context";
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
  for (const line of context.sections.lines(section.name)) {
    const entry = readEntry(context, section, line);
    if (entry) yield entry as Entry<Section>;
  }
}

function readEntry(context: Context, section: EntrySection, line: SourceLine): Entry<EntrySection> | undefined {
  const { problems } = context;
  const pairs = parseParameters(line, problems);
  if (!pairs) return undefined;
  const written = new Map<string, Phrase>();
  const values: Record<string, unknown> = {};
  const hasFlags = section.flags.length > 0;
  for (const pair of pairs) {
    const name = hasFlags && /^flags$/i.test(pair.name.text) ? "Flags" : findName(section.parameters, pair.name.text);
    if (!name) {
      const known = [...Object.keys(section.parameters), ...(hasFlags ? ["Flags"] : [])];
      problems.unknown(
        "unknown-parameter",
        pair.name,
        `[${section.name}] has no parameter "${pair.name.text}".`,
        known,
      );
      continue;
    }
    if (written.has(name)) problems.error("duplicate-parameter", pair.name, `${name} is given twice in this entry.`);
    written.set(name, pair.value);
    const parameter = section.parameters[name];
    if (parameter) values[name] = parseValue(parameter.kind, pair, problems);
    if (parameter?.constants) checkConstants(context, pair.value);
  }
  const flags = readFlags(context, section, written.get("Flags"));
  const at = (name: string): Phrase => written.get(name) ?? trimmedPhrase(line);
  const lacking = Object.keys(section.parameters).filter(
    (name) => section.parameters[name]?.required && values[name] === undefined,
  );
  for (const name of lacking.filter((name) => !written.has(name))) {
    problems.error("missing-parameter", at(name), `This [${section.name}] entry needs a ${name} parameter.`);
  }
  return lacking.length > 0 ? undefined : { values, flags, at };
}

function readFlags({ problems }: Context, section: EntrySection, written?: Phrase): Map<string, Phrase> {
  const flags = new Map<string, Phrase>();
  for (const word of written ? wordsOf(written) : []) {
    const flag = word.text.toLowerCase();
    flags.delete(flag);
    if (section.flags.includes(flag)) flags.set(flag, word);
    else problems.unknown("unknown-flag", word, `[${section.name}] has no flag "${word.text}".`, section.flags);
  }
  for (const group of section.exclusive ?? []) {
    const present = [...flags].filter(([flag]) => group.includes(flag));
    if (!present[1]) continue;
    const names = listInWords(
      present.map(([flag]) => flag),
      "and",
    );
    problems.error("conflicting-flags", present[1][1], `The flags ${names} cannot be used together.`);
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
