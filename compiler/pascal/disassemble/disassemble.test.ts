import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FormatError } from "../../engine/codec";
import { disassemble } from ".";

const sample = (name) => readFileSync(new URL(`sample/${name}`, import.meta.url), "utf8");
const official = Uint8Array.from(Buffer.from(sample("bytecode.txt"), "base64"));

function listingOrRefusal(bytes) {
  try {
    return disassemble(bytes);
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

test("lists the official compiler's bytes", () => {
  expect(disassemble(official)).toBe(sample("listing.txt"));
});

test("a change to any byte is refused or shows in the listing, which stays printable", () => {
  const listings = Array.from(official).flatMap(
    (byte, at) => listingOrRefusal(official.with(at, byte ^ (1 << (at % 8)))) ?? [],
  );
  expect(listings.length).toBeGreaterThan(official.length / 4);
  expect(new Set([disassemble(official), ...listings]).size).toBe(listings.length + 1);
  expect(listings.filter((listing) => /[^\n -~]/.test(listing))).toEqual([]);
});

test("bytecode that is cut short anywhere is refused", () => {
  expect([...official.keys()].filter((length) => listingOrRefusal(official.subarray(0, length)))).toEqual([]);
});

test.each([
  [new TextEncoder().encode("MZ"), "This is not Pascal Script bytecode."],
  [official.subarray(0, 40), "The bytecode is damaged in its types. The data ends too early."],
  [official.with(-1, 99), /damaged in the routine NEXT\. There is no instruction number 99, at offset \d+\./],
  [Uint8Array.of(...official, 0, 0), "2 bytes follow its last routine"],
])("says where the damage is: %#", (bytes, message) => {
  expect(() => disassemble(bytes)).toThrow(message);
});
