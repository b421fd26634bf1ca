import type { Problems } from "../../diagnostics/problems";
import { LATER_VALUES } from "../../engine/later-versions";
import type { ValueKind } from "../../engine/value-kinds";
import { type Phrase, partOf, phraseOf, type SourceLine, skipBlanks, trimmedPhrase } from "../../source/source-line";
import { refuseIfLater } from "../later-feature";

export type Pair = { name: Phrase; value: Phrase };

/** `Name=Value`, with the value exactly as it stands. */
export function parseAssignment(line: SourceLine, problems: Problems): Pair | undefined {
  const equals = line.text.indexOf("=");
  const name = trimmedPhrase(line, 0, Math.max(equals, 0));
  if (equals >= 0) return { name, value: phraseOf(line, equals + 1) };
  problems.error("invalid-directive", trimmedPhrase(line), "Write this line as Name=Value.");
  return undefined;
}

/** `Name=Value`, with the value trimmed and freed of the quotes around it. */
export function parseDirective(line: SourceLine, problems: Problems): Pair | undefined {
  const pair = parseAssignment(line, problems);
  if (!pair) return undefined;
  const value = trimmedPhrase(line, pair.value.start);
  return { name: pair.name, value: /^".*"$/s.test(value.text) ? partOf(value, 1, value.text.length - 1) : value };
}

/** `Name: value; Name: "quoted value"`. Gives undefined after a problem. */
export function parseParameters(line: SourceLine, problems: Problems): Pair[] | undefined {
  const { text } = line;
  const pairs: Pair[] = [];
  const indexOrEnd = (character: string, from: number): number => {
    const index = text.indexOf(character, from);
    return index < 0 ? text.length : index;
  };
  const fail = (code: string, place: Phrase, message: string): undefined => void problems.error(code, place, message);

  for (let at = skipBlanks(text, 0); at < text.length; at = skipBlanks(text, at + 1)) {
    const colon = indexOrEnd(":", at);
    const name = trimmedPhrase(line, at, colon);
    if (colon === text.length) return fail("invalid-parameter", name, `Write "${name.text}" as Name: value.`);
    const start = skipBlanks(text, colon + 1);
    if (text[start] !== '"') {
      at = indexOrEnd(";", start);
      const value = trimmedPhrase(line, start, at);
      if (value.text.includes('"')) {
        return fail(
          "misplaced-quote",
          value,
          `Put quotes around the whole value of ${name.text}, and double those inside.`,
        );
      }
      pairs.push({ name, value });
      continue;
    }
    let end = indexOrEnd('"', start + 1);
    while (text[end + 1] === '"') end = indexOrEnd('"', end + 2);
    if (end === text.length) {
      return fail("unclosed-quote", phraseOf(line, start), `The value of ${name.text} has no closing quote.`);
    }
    const quoted = phraseOf(line, start + 1, end);
    pairs.push({ name, value: { ...quoted, text: quoted.text.replaceAll('""', '"') } });
    at = skipBlanks(text, end + 1);
    if (at < text.length && text[at] !== ";") {
      const message = `A semicolon must follow the value of ${name.text}. A quote inside a value is written twice.`;
      return fail("misplaced-quote", trimmedPhrase(line, at, indexOrEnd(";", at)), message);
    }
  }
  return pairs;
}

export function parseValue<T>(kind: ValueKind<T>, { name, value }: Pair, problems: Problems): T | undefined {
  const parsed = kind.parse(value.text);
  if (parsed !== undefined) return parsed;
  const version = LATER_VALUES.find(([pattern]) => pattern.test(`${name.text}=${value.text}`))?.[1];
  if (refuseIfLater(problems, value, `"${value.text}" for ${name.text}`, version)) return undefined;
  const fault = value.text ? `"${value.text}" is not valid for ${name.text}` : `${name.text} cannot be empty`;
  problems.unknown("invalid-value", value, `${fault}. Use ${kind.expected}.`, kind.choices ?? []);
  return undefined;
}

const nameIndexes = new WeakMap<object, Map<string, string>>();

/** The table's own spelling of a name that is given in any case. */
export function findName<Table extends object>(table: Table, name: string): (keyof Table & string) | undefined {
  let index = nameIndexes.get(table);
  if (!index) {
    index = new Map(Object.keys(table).map((key) => [key.toLowerCase(), key]));
    nameIndexes.set(table, index);
  }
  return index.get(name.toLowerCase()) as (keyof Table & string) | undefined;
}
