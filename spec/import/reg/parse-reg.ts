import { RegError, type RegFile, type RegKey, type RegStep } from "./reg-file";
import { readData, readQuoted } from "./value-syntax";

const HEADERS: Record<string, RegFile["version"]> = { regedit4: 4, "windows registry editor version 5.00": 5 };

const ROOTS: Record<string, RegKey["root"]> = {
  HKEY_LOCAL_MACHINE: "HKLM",
  HKEY_CURRENT_USER: "HKCU",
  HKEY_CLASSES_ROOT: "HKCR",
  HKEY_USERS: "HKU",
  HKEY_CURRENT_CONFIG: "HKCC",
};

function versionOf(text: string): RegFile["version"] | undefined {
  return new Map(Object.entries(HEADERS)).get(text.toLowerCase());
}

function readKey(text: string, line: number): RegStep & { key: RegKey } {
  const [, minus, path] = /^\[(-?)(.*?)\]\s*(?:;.*)?$/s.exec(text) ?? [];
  if (path === undefined) throw new RegError(line, 'The key must end with "]".');
  const [first = "", ...rest] = path.split("\\");
  const root = Object.entries(ROOTS).find((spellings) => spellings.includes(first.toUpperCase()))?.[1];
  if (!root) throw new RegError(line, `"${first}" is not a root, such as HKEY_CURRENT_USER.`);
  return { line, action: minus ? "deleteKey" : "createKey", key: { root, names: rest.filter(Boolean) } };
}

/** Stops at the first line that regedit would skip without a word. */
export function parseReg(source: string): RegFile {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: Old editors end a file with Ctrl+Z.
  const texts = source.replace(/[\0\x1a]{1,4}$/, "").split(/\r\n?|\n/);
  const lines = texts
    .map((text, index) => ({ text: text.trim(), line: index + 1 }))
    .filter(({ text }) => text !== "" && !/^[;#]/.test(text));
  const pending = lines.values();
  const header = pending.next().value;
  const version = versionOf(header?.text ?? "");
  if (!version) {
    const message =
      'A .reg file starts with "Windows Registry Editor Version 5.00" or "REGEDIT4", and this one does not.';
    throw new RegError(header?.line ?? 1, message);
  }
  const damaged = lines.find(({ text }) => text.includes("\uFFFD"));
  if (damaged) throw new RegError(damaged.line, "A character is damaged, or is not of the file's encoding.");

  const file: RegFile = { version, steps: [], notices: [] };
  let open: (RegStep & { key: RegKey }) | undefined;
  for (const { text, line } of pending) {
    // Files that were joined repeat their first line.
    if (versionOf(text) === version) continue;
    if (text.startsWith("[")) {
      open = readKey(text, line);
      file.steps.push(open);
      continue;
    }
    if (!/^["@]/.test(text)) throw new RegError(line, 'This is neither a [key], a "name"=value nor a comment.');
    if (!open) throw new RegError(line, "A value needs a [key] above it.");
    const reading = { line, nextLine: () => pending.next().value, notices: file.notices };
    const { value: name, rest } = text.startsWith("@") ? { value: "", rest: text.slice(1) } : readQuoted(text, reading);
    if (!/^\s*=/.test(rest)) throw new RegError(line, 'The name must be followed by "=".');
    const data = readData(rest.replace(/^\s*=\s*/, ""), reading);
    const { key } = open;
    if (open.action === "deleteKey") {
      file.notices.push({
        line,
        message: "The value stands under a key that is deleted. As in regedit, it is left out.",
      });
    } else
      file.steps.push(data ? { line, action: "write", key, name, data } : { line, action: "deleteValue", key, name });
  }
  return file;
}
