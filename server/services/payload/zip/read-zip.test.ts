import { writeFileSync } from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { crc32, deflateRawSync } from "node:zlib";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { ZipFile } from "yazl";
import { isLitter } from "@/spec/payload-paths";
import { PayloadError } from "@/spec/payload-upload";
import { windowsNameFault } from "@/spec/windows-names";
import { createScratchFolder } from "../../../testing/database";
import { readZip } from "./read-zip";

const zipPath = path.join(createScratchFolder(), "test.zip");

/** Writes any field as told, which a zip library would refuse to do. */
function rawZip(entries) {
  const parts = [];
  const directory = [];
  let position = 0;
  for (const { name, text = "content", flags = 0, method = 8, mode = 0, extra = Buffer.alloc(0), ...told } of entries) {
    const [nameBytes, content] = [Buffer.from(name), Buffer.from(text)];
    const data = told.data ?? (method === 0 ? content : deflateRawSync(content));
    const shared = Buffer.alloc(26);
    shared.writeUInt16LE(flags, 2);
    shared.writeUInt16LE(method, 4);
    shared.writeUInt16LE(12 << 11, 6);
    shared.writeUInt16LE((44 << 9) | (3 << 5) | 15, 8);
    shared.writeUInt32LE(told.crc ?? crc32(content), 10);
    shared.writeUInt32LE(data.length, 14);
    shared.writeUInt32LE(told.size ?? content.length, 18);
    shared.writeUInt16LE(nameBytes.length, 22);
    shared.writeUInt16LE(extra.length, 24);
    const rest = Buffer.alloc(14);
    rest.writeUInt16LE(mode, 8);
    rest.writeUInt32LE(told.position ?? position, 10);
    directory.push(Buffer.from([0x50, 0x4b, 1, 2, 20, mode ? 3 : 0]), shared, rest, nameBytes, extra);
    parts.push(Buffer.concat([Buffer.from([0x50, 0x4b, 3, 4]), shared, nameBytes, extra, data]));
    position += parts.at(-1).length;
  }
  const end = Buffer.alloc(22);
  end.writeUInt32LE(0x06054b50);
  end.writeUInt16LE(entries.length, 10);
  end.writeUInt32LE(position, 16);
  return Buffer.concat([...parts, ...directory, end]);
}

function libraryZip(files, options = {}) {
  const zip = new ZipFile();
  for (const [name, content] of files) zip.addBuffer(Buffer.from(content), name, options);
  zip.end({ forceZip64Format: options.forceZip64Format });
  return buffer(zip.outputStream);
}

function unpack(bytes, limits = {}) {
  writeFileSync(zipPath, bytes);
  const options = {
    name: "test.zip",
    language: "en-US",
    limits: { payloadBytes: 2 ** 33, payloadFiles: 100, ...limits },
  };
  return readZip(zipPath, options, async (zip) => {
    const texts = new Map();
    for (const file of zip.files) texts.set(file.path, String(await buffer(file.open())));
    return { ...zip, texts: Object.fromEntries(texts) };
  });
}

describe("ordinary zips", () => {
  test("from Windows: a legacy code page, backslashes, empty files and folders", async () => {
    const name = (text) => iconv.encode(text, "cp932");
    const zip = await unpack(
      rawZip([
        { name: name("ソフト\\表示.txt") },
        { name: name("ソフト\\からっぽ.txt"), text: "", method: 0 },
        { name: name("ソフト\\ログ\\"), text: "" },
      ]),
    );
    expect(zip.texts).toEqual({ "表示.txt": "content", "からっぽ.txt": "" });
    expect(zip).toMatchObject({ wrapper: "ソフト", emptyFolders: ["ログ"] });
    expect(zip.notices).toEqual([expect.stringContaining("code page 932 (Japanese)")]);
    expect(zip.files[0].modified).toBe(Date.UTC(2024, 2, 15, 12));
  });

  test("from macOS: unflagged, decomposed UTF-8 and litter", async () => {
    const names = ["./App/Cafe\u0301.txt", "App/.DS_Store", "__MACOSX/App/._Cafe\u0301.txt"];
    const zip = await unpack(rawZip(names.map((name) => ({ name, mode: 0o100644 }))));
    expect([zip.texts, zip.notices]).toEqual([{ "Caf\u00e9.txt": "content" }, []]);
  });

  test("with Info-ZIP's Unicode path, unless it is stale", async () => {
    const field = (original, name) => {
      const extra = Buffer.concat([Buffer.from([0x75, 0x70, 0, 0, 1, 0, 0, 0, 0]), Buffer.from(name)]);
      extra.writeUInt16LE(extra.length - 4, 2);
      extra.writeUInt32LE(crc32(original), 5);
      return extra;
    };
    const entries = [
      { name: "?.txt", extra: field("?.txt", "Ω.txt") },
      { name: "new.txt", extra: field("old.txt", "old.txt") },
    ];
    expect(Object.keys((await unpack(rawZip(entries))).texts)).toEqual(["new.txt", "Ω.txt"]);
  });

  test("zip64, exact time stamps and a very compressible file", async () => {
    const mtime = new Date("2023-05-06T07:08:09Z");
    const zip = await unpack(
      await libraryZip([["blank.db", Buffer.alloc(2 ** 25)]], { forceZip64Format: true, mtime }),
    );
    expect(zip.files).toMatchObject([{ path: "blank.db", size: 2 ** 25, modified: mtime.getTime() }]);
  });

  test("any name that Windows can hold comes through", async () => {
    const name = fc
      .oneof(fc.string({ unit: "grapheme", maxLength: 8 }), fc.string())
      .filter((text) => !windowsNameFault(text.normalize("NFC")) && !isLitter(text));
    const property = fc.asyncProperty(name, name, async (folder, file) => {
      const { texts } = await unpack(await libraryZip([[`App/${folder}/${file}`, "x"]]));
      expect(texts).toEqual({ [`${folder}/${file}`.normalize("NFC")]: "x" });
    });
    await fc.assert(property, { seed: 2, numRuns: 150 });
  });
});

describe("bad zips", () => {
  test("all faults of the directory are reported together", async () => {
    const entries = [
      [{ name: "..\\up.txt" }, "../up.txt", "climbs out"],
      [{ name: "/abs.txt" }, "/abs.txt", "absolute"],
      [{ name: "aux.c" }, "aux.c", "reserved for a device"],
      [{ name: "big.bin", method: 9 }, "big.bin", "Deflate64"],
      [{ name: "huge", size: 2 ** 24 }, "huge", "impossible"],
      [{ name: "link", mode: 0o120777 }, "link", "symbolic link"],
      [{ name: "secret", flags: 1 }, "secret", "encrypted"],
    ];
    const { faults } = await unpack(rawZip(entries.map(([entry]) => entry))).catch((error) => error);
    expect(faults).toEqual(entries.map(([, path, cause]) => ({ path, cause: expect.stringContaining(cause) })));
  });

  test.each([
    [[{ name: "a", crc: 1 }], "a: its data in the zip is damaged: the CRC"],
    [[{ name: "a", data: Buffer.from([0xff, 0xff]) }], "a: its data in the zip is damaged"],
    [[{ name: "a", size: 9 }], "a: its data in the zip is cut short"],
    [[{ name: "a", text: "x".repeat(1e6), size: 10 }], "a: it unpacks to more than the 10 bytes"],
    [[{ name: "a" }, { name: "b", position: 0 }], 'b: its data overlaps that of "a"'],
    [[{ name: "a", data: Buffer.alloc(2 ** 20), size: 2 ** 30 }], "the limit is 100 times the zip's size"],
    [[{ name: "only/", text: "" }], "test.zip: it holds no files"],
  ])("case %#", async (entries, message) => {
    await expect(unpack(rawZip(entries))).rejects.toThrow(message);
  });

  test("limits are named", async () => {
    const zip = rawZip([{ name: "a" }, { name: "b" }]);
    await expect(unpack(zip, { payloadBytes: 10 })).rejects.toThrow("14 bytes, over the limit of 10 bytes");
    await expect(unpack(zip, { payloadFiles: 1 })).rejects.toThrow("2 files, over the limit of 1");
  });

  test("cut short at any byte, it says so", async () => {
    const zip = rawZip([{ name: "a" }]);
    for (let end = 0; end < zip.length; end++) {
      await expect(unpack(zip.subarray(0, end))).rejects.toThrow("test.zip: it is cut short, or not a zip");
    }
  });

  test("damaged at any byte, it is refused or gives the right content", async () => {
    const zip = rawZip([{ name: "a" }]);
    for (let position = 0; position < zip.length; position++) {
      const damaged = Buffer.from(zip);
      damaged[position] ^= 0xff;
      const result = await unpack(damaged).catch((error) => error);
      if (result instanceof Error) expect(result).toBeInstanceOf(PayloadError);
      else expect(Object.values(result.texts)).toEqual(["content"]);
    }
  });
});
