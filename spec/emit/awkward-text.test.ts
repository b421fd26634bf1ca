import fc from "fast-check";
import { expect, test } from "vitest";
import { compileText } from "@/compiler/testing/compile-text";
import { emitScript, encodeScript } from "..";
import { partsOf } from "../parts";
import { toFileName } from "../text/file-name";
import { fieldsOf } from "../walk-fields";
import { SCRIPT_GROUP } from "../written/script-fields";
import { awkwardSpecs, MARKED, PAYLOAD, steadySample } from "./testing/awkward-spec";
import { EVERY_KIND } from "./testing/every-kind";

/** Text as the engine expands it. A constant becomes its decoded arguments, so one that should be text loses its braces. */
function expanded(source) {
  let [result, at] = ["", 0];
  while (at < source.length) {
    if (source[at] !== "{" || source[at + 1] === "{") {
      result += source[at];
      at += source[at] === "{" ? 2 : 1;
      continue;
    }
    let [end, depth] = [at + 1, 1];
    for (; depth > 0 && end < source.length; end++) {
      if (source.startsWith("{{", end)) end++;
      else depth += { "{": 1, "}": -1 }[source[end]] ?? 0;
    }
    result += expanded(
      source
        .slice(at + 1, end - 1)
        .replace(/%([\da-f]{2})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16))),
    );
    at = end;
  }
  return result;
}

const wide = (bytes) => [0, 1].map((start) => Buffer.from(bytes).subarray(start).toString("utf16le"));

/** The build reads these itself, so the engine never expands them. */
const READ_BY_THE_BUILD = /^(VersionInfo.*|OutputBaseFilename|fontName)$/;

/** Each text of the installer, as Setup reads it. */
function* readings({ header, tables, languages }) {
  for (const [table, rows] of Object.entries({ ...tables, header: [header] })) {
    for (const [name, value] of rows.flatMap(Object.entries)) {
      if (value instanceof Uint8Array) yield* wide(value).map((text) => ({ text, isCode: true }));
      else if (typeof value !== "string") continue;
      else if (/messages/i.test(table)) yield { text: value.replace(/%(.)/g, (_, sign) => (sign === "%" ? "%" : "")) };
      else yield { text: READ_BY_THE_BUILD.test(name) ? value : expanded(value) };
    }
  }
  // An invisible joiner keeps "%n" from becoming a line break.
  for (const { messages } of languages) for (const text of messages) yield { text: text.replaceAll("\u2060", "") };
}

/** What a field's text may rightly turn into. */
function formsOf({ text, field }) {
  const forms = [text, text.replaceAll("&", "&&")];
  if (field === "messages.text") return [text.replaceAll("%n", "\r\n")];
  // The usual folder, file name and registry key are made from these.
  return /^product\.(name|version|publisher)$/.test(field)
    ? [...forms, ...derivedNames(`z${text}q`).map((name) => name.slice(1, -1))]
    : forms;
}

const derivedNames = (text) => [toFileName(text), toFileName(text).replaceAll(" ", "-"), text.replaceAll("\\", " ")];

/** Fields with a syntax of their own: names, numbers, lists and patterns. They must still compile. */
const STRUCTURED =
  /\.(switch|minimum|maximum|pattern|extensions|keep|excludes|expression|codeName)$|^imported\.|^(variables|controls|setupTypes|components|tasks)\.name$/;

const TEXT_FIELDS = [...partsOf(EVERY_KIND)].flatMap(({ kind, item, owner }) =>
  fieldsOf(kind.fields, item)
    .filter(({ field }) => !field.hidden && field.group !== SCRIPT_GROUP)
    .filter(({ field }) => ["text", "template"].includes(field.control.type))
    .map(({ path }) => `${owner.section ?? owner.list}.${path[0]}`),
);

test("random projects with awkward text in every field compile, and keep that text intact", () => {
  const arrived = new Set();
  const property = fc.property(awkwardSpecs, ({ spec, planted }) => {
    const { model, diagnostics } = compileText(encodeScript(emitScript(spec, PAYLOAD)), {
      "files/tool.exe": "x",
      "files/docs/a.txt": "y",
    });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    for (const { text: whole, isCode } of readings(model)) {
      for (const [, number, found] of whole.matchAll(MARKED)) {
        const { field } = planted[number];
        const forms = formsOf(planted[number]);
        // Code may hand a text to the engine to expand.
        if (!STRUCTURED.test(field))
          expect(forms, field).toContain(isCode && !forms.includes(found) ? expanded(found) : found);
        arrived.add(field);
      }
    }
  });
  const unreached = () => TEXT_FIELDS.filter((field) => !arrived.has(field) && !STRUCTURED.test(field));
  fc.assert(property, { seed: 0, numRuns: 8, examples: [[steadySample()]] });
  // Some fields show only under certain settings, so it goes on until each has been seen.
  for (let seed = 1; seed < 200 && unreached().length > 0; seed++) fc.assert(property, { seed, numRuns: 1 });
  expect(unreached()).toEqual([]);
});
