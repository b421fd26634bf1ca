import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, encode } from "../engine/codec";
import { TABLES } from "../engine/records";
import { modelOf } from "../testing/compile-text";
import { packBlock, unpackBlock } from "./block";
import { filterCalls } from "./call-filter";
import { fileTime } from "./file-time";
import { segmentLimit } from "./lzma-settings";

const hex = (bytes) => Buffer.from(bytes).toString("hex");
const unspaced = (text) => text.replace(/\s/g, "");

test("a registry entry and its permissions have the engine's layout", () => {
  const { tables } = modelOf(
    "[Registry]\nRoot: HKLM64; Subkey: K; ValueType: dword; ValueData: 10; Permissions: users-read; Flags: noerror",
  );
  const bytes = encode(TABLES.registry, tables.registry[0]);
  expect(hex(bytes)).toBe(
    unspaced(`02000000 4b00  00000000  04000000 24004100  ${"00000000".repeat(6)}
      00000000 00000106 0001  00000000 00000000 0000  02000080 0000 03 0009`),
  );
  expect(decode(TABLES.registry, bytes)).toEqual(tables.registry[0]);
  expect(hex(tables.permissions[0].grants)).toBe(unspaced("000000000005 0200 20000000 21020000 19000200"));
});

test("a block guards its pieces with CRC-32", async () => {
  const block = await packBlock(Buffer.from("123456789"), undefined);
  expect(hex(block.subarray(4))).toBe(unspaced("0d000000 00 2639f4cb 313233343536373839"));
  const unpack = () => unpackBlock((offset, length) => block.subarray(offset, offset + length), 0, undefined);
  expect(Buffer.from((await unpack()).data).toString()).toBe("123456789");
  block[15] ^= 1;
  await expect(unpack()).rejects.toThrow("damaged");
});

test("the call filter makes near targets absolute and leaves others", () => {
  const code = Buffer.from(unspaced("e8 10000000  e9 f6ffffff  e8 01020304  e8 0000"), "hex");
  filterCalls(code, 0x100, "encode");
  expect(hex(code)).toBe(unspaced("e8 15010000  e9 00010000  e8 01020304  e8 0000"));
});

test("decoding undoes the call filter", () => {
  const byte = fc.oneof(fc.constantFrom(0xe8, 0xe9, 0, 0xff), fc.nat(255));
  fc.assert(
    fc.property(fc.array(byte, { size: "medium" }), fc.integer({ min: 0, max: 2 ** 33 }), (bytes, position) => {
      const window = Uint8Array.from(bytes);
      filterCalls(window, position, "encode");
      filterCalls(window, position, "decode");
      expect([...window]).toEqual(bytes);
    }),
    { seed: 3 },
  );
});

test("time stamps are rounded down, and touched on request", () => {
  const { settings } = modelOf("TouchDate=2000-01-01\nTouchTime=none");
  expect(fileTime({ modified: 3999.5, touch: false }, settings, 0)).toBe(116444736020000000n);
  expect(fileTime({ modified: 3999.5, touch: true }, settings, 0)).toBe(125911584020000000n);
});

test("an LZMA file that its signature has grown is still one segment", () => {
  const model = modelOf("Compression=lzma/fast\n[Files]\nSource: a; DestDir: x", { a: new Uint8Array(2 ** 24) });
  expect(model.header.compression).toBe("lzma");
  model.storedFiles[0].size += 9000;
  expect(segmentLimit(model)).toBe(2 ** 24 + 9000);
});
