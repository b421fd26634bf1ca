import fc from "fast-check";
import { expect, test } from "vitest";
import { compileText } from "@/compiler/testing/compile-text";
import { checkSpec, emitScript, encodeScript } from "..";
import { listingOf, specWith } from "../testing";
import { literal } from "../text/template";

const PIECES = [
  '"',
  "'",
  "{",
  "}",
  "{#",
  "{app}",
  "{cm:x}",
  ";",
  "%",
  "%1",
  "&",
  "\\",
  " \\",
  " ",
  "\t",
  "//",
  "#",
  "=",
  ",",
  "[Run]",
  "é",
  "工",
  "😀",
  "\u2028",
  "\uFEFF",
];
const awkward = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 }).map((pieces) => pieces.join(""));
const visible = awkward.filter((text) => text.trim() !== "");

test("any text that passes the checks compiles, and arrives unchanged", () => {
  const payload = listingOf("tool.exe");
  fc.assert(
    fc.property(visible, visible, awkward, awkward, (name, version, publisher, text) => {
      const spec = specWith({
        product: { name, version, publisher },
        shortcuts: [{ arguments: literal(text) }, { location: "startup", offer: "ticked" }],
        registry: [{ name: literal(text), data: literal(text) }],
        run: [{ arguments: literal(text) }, { label: literal(text) }],
      });
      expect(checkSpec(spec, { payload, assets: [] }).filter(({ severity }) => severity === "error")).toEqual([]);
      const { model, diagnostics } = compileText(encodeScript(emitScript(spec, payload)), { "files/tool.exe": "x" });
      expect(diagnostics).toEqual([]);
      expect(model.header).toMatchObject({
        AppName: literal(name),
        AppVersion: literal(version),
        AppPublisher: literal(publisher),
      });
      expect(model.tables.registry.at(-1)).toMatchObject({ valueName: literal(text), valueData: literal(text) });
      expect(model.tables.icons[0].parameters).toBe(literal(text));
      expect(model.tables.run[0].parameters).toBe(literal(text));
    }),
    { seed: 641, numRuns: 200 },
  );
});
