import fc from "fast-check";
import { expect, test } from "vitest";
import { compileText } from "@/compiler/testing/compile-text";
import { emitScript, encodeScript } from "..";
import { fieldsOf } from "../walk-fields";
import { partsOf } from "../parts";
import { awkwardSpecs, MARKED, PAYLOAD } from "./testing/awkward-spec";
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
    result += expanded(source.slice(at + 1, end - 1).replace(/%([\da-f]{2})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16))));
    at = end;
  }
  return result;
}

const wide = (bytes) => [0, 1].map((start) => Buffer.from(bytes).subarray(start).toString("utf16le"));

/** For each text of the installer, the ways in which Setup may read it. */
function* readings({ header, tables, languages }) {
  for (const [table, rows] of Object.entries({ ...tables, header: [header] })) {
    for (const [name, value] of rows.flatMap(Object.entries)) {
      if (value instanceof Uint8Array) yield* wide(value).map((text) => ({ text, isCode: true }));
      else if (typeof value !== "string") continue;
      else if (/messages/i.test(table)) yield { text: value.replace(/%(.)/g, (_, sign) => (sign === "%" ? "%" : "")) };
      else yield { text: /^(BaseFilename|fontName)$/i.test(name) ? value : expanded(value) };
    }
  }
  for (const { messages } of languages) for (const text of messages) yield { text };
}

test("random projects with awkward text in every field compile, and keep that text intact", () => {
  const arrived = new Set();
  const property = fc.property(awkwardSpecs, ({ spec, planted }) => {
    const { model, diagnostics } = compileText(encodeScript(emitScript(spec, PAYLOAD)), { "files/tool.exe": "x", "files/docs/a.txt": "y" });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    for (const { text: whole, isCode } of readings(model)) {
      for (const [, number, found] of whole.matchAll(MARKED)) {
        const { text, field } = planted[number];
        // Code may hand a text to the engine to expand, and a caption doubles its ampersands.
        const forms = [text, text.replaceAll("&", "&&")];
        expect(forms, field).toContain(isCode && !forms.includes(found) ? expanded(found) : found);
        arrived.add(field);
      }
    }
  });
  fc.assert(property, { seed: 641, numRuns: 25 });

  const textFields = [...partsOf(EVERY_KIND)].flatMap(({ kind, item, owner }) =>
    fieldsOf(kind.fields, item)
      .filter(({ field }) => !field.hidden && ["text", "template"].includes(field.control.type))
      .map(({ path }) => `${owner.section ?? owner.list}.${path[0]}`),
  );
  // These hold names, numbers or patterns, which their checks guard.
  expect([...new Set(textFields)].filter((field) => !arrived.has(field))).toEqual([]);
});
