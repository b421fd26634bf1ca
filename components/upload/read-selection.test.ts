import { expect, test } from "vitest";
import { readDrop, readPicked } from "./read-selection";

const fileEntry = (name) => ({ name, isDirectory: false, file: (resolve) => resolve(new File([], name)) });
const folderEntry = (name, children) => ({
  name,
  isDirectory: true,
  createReader: () => ({ readEntries: (resolve) => resolve(children.splice(0, 100)) }),
});
const drop = (entry) => readDrop({ items: [{ kind: "file", webkitGetAsEntry: () => entry, getAsFile: () => null }] });

test("reads a dropped folder past its first hundred entries", async () => {
  const children = Array.from({ length: 250 }, (_, index) => fileEntry(`${index}.txt`));
  const { files, folders } = await drop(folderEntry("App", [...children, folderEntry("logs", [])]));
  expect([files.length, files.at(-1).path, folders]).toEqual([250, "App/249.txt", ["App", "App/logs"]]);
});

test("names a file that cannot be read", async () => {
  const locked = { name: "locked.db", file: (_, reject) => reject(new DOMException()) };
  await expect(drop(folderEntry("App", [locked]))).rejects.toThrow("App/locked.db: the browser cannot read it");
});

test("takes a picked file's path from its folder, if it has one", () => {
  const files = [Object.assign(new File([], "a"), { webkitRelativePath: "App/a" }), new File([], "b")];
  expect(readPicked(files).files.map(({ path }) => path)).toEqual(["App/a", "b"]);
});
