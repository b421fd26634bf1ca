import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readIco } from "../images/ico-file";
import { makeSample } from "../sample";
import { addResources } from "../sample/add-resources";
import { makeMessageBoxProgram } from "../sample/message-box-program";
import { readProgram, readProgramIcon } from "./read-program";

const reader = (bytes) => async (position, length) => bytes.subarray(position, position + length);
const [{ content: sample }] = await makeSample();

test.each([
  ["ia32", "x86"],
  ["x64", "x64"],
  ["arm64", "arm64"],
])("reads 7-Zip for %s from a few kilobytes", async (folder, architecture) => {
  const read = reader(readFileSync(`node_modules/7zip-bin/win/${folder}/7za.exe`));
  let bytes = 0;
  const facts = await readProgram((position, length) => {
    bytes += length;
    return read(position, length);
  });
  expect(facts).toMatchObject({ name: "7-Zip", publisher: "Igor Pavlov", architecture, hasWindows: false });
  expect(facts.version).toMatch(/^21\.0/);
  expect(bytes).toBeLessThan(4096);
});

test("extracts the icon, and takes a library for no program", async () => {
  expect(readIco(await readProgramIcon(reader(sample)))).toHaveLength(8);
  expect(await readProgram(reader(readFileSync("node_modules/innosetup/bin/ISCmplr.dll")))).toBeUndefined();
});

test.each([
  ["v5.0.0-13-g5fc45fd0", "v5.0.0-13-g5fc45fd0"],
  ["2, 1, 0, 7", "2.1.0.7"],
  [`1.4.0+${"ab12".repeat(10)}`, "1.4.0"],
  ["$(Version)", "3.2.1"],
  ["0.0.0.0", "3.2.1"],
])("the product version %j gives %j", async (ProductVersion, version) => {
  const strings = { ProductVersion, ProductName: "TODO: <Product name>", FileDescription: " Заметки\r\n& Co " };
  const program = addResources(makeMessageBoxProgram("", ""), { strings, numericVersion: "3.2.1.0" });
  expect(await readProgram(reader(program))).toMatchObject({ version, name: "Заметки & Co" });
});

test("a damaged program gives less, never an error", async () => {
  const version = sample.indexOf(Buffer.from("VS_VERSION_INFO", "utf16le"));
  const position = fc.oneof(
    fc.nat(0x200),
    fc.integer({ min: 0x600, max: 0x800 }),
    fc.integer({ min: version - 6, max: version + 600 }),
  );
  const damage = fc.array(fc.tuple(position, fc.constantFrom(0, 1, 0x7f, 0x80, 0xff)), { maxLength: 20 });
  const property = fc.asyncProperty(damage, fc.option(position), async (changes, end) => {
    const bytes = Buffer.from(sample.subarray(0, end ?? undefined));
    for (const [at, value] of changes) bytes[at] = value;
    expect((await readProgram(reader(bytes)))?.name ?? "").not.toMatch(/\p{Cc}/u);
    const icon = await readProgramIcon(reader(bytes));
    if (icon) expect(readIco(icon)).toBeDefined();
  });
  await fc.assert(property, { seed: 2, numRuns: 1500 });
});
