import { RegError, type RegFile, type RegKey, type RegStep } from "./reg-file";
import { readData, readQuoted } from "./value-syntax";

const VERSIONS = new Map<string, RegFile["version"]>([
  ["regedit4", 4],
  ["windows registry editor version 5.00", 5],
]);

const ROOTS: Record<string, RegKey["root"]> = {
  HKEY_LOCAL_MACHINE: "HKLM",
  HKEY_CURRENT_USER: "HKCU",
  HKEY_CLASSES_ROOT: "HKCR",
  HKEY_USERS: "HKU",
  HKEY_CURRENT_CONFIG: "HKCC",
};

const MAX_KEY_DEPTH = 512;
const MAX_KEY_NAME_LENGTH = 255;

const COMMENT_IN_KEY = 'As in regedit, the key runs to the last "]" of the line. Put a comment on a line of its own.';
const UNDER_DELETED_KEY = "The value stands under a key that is deleted. As in regedit, it is left out.";

function versionOf(text: string): RegFile["version"] | undefined {
  return VERSIONS.get(text.toLowerCase());
}

function headerFault(found: string | undefined): string {
  if (found === undefined) return "The file is empty.";
  // What is wrong may be invisible, such as a no-break space.
  const shown = found
    .slice(0, 50)
    .replace(/[^ -~]/g, (unit) => `<U+${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}>`);
  return `A .reg file starts with "Windows Registry Editor Version 5.00" or "REGEDIT4", not with "${shown}".`;
}

/** As in regedit, the key ends at the line's last bracket, even if that stands in what looks like a comment. */
function readKey(text: string, line: number): RegStep {
  const [, minus, path] = /^\[(-?)(.*)\]\s*(?:;[^\]]*)?$/s.exec(text) ?? [];
  if (path === undefined) throw new RegError(line, 'The key must end with "]".');
  const [first = "", ...rest] = path.split("\\");
  const root = Object.entries(ROOTS).find((spellings) => spellings.includes(first.toUpperCase()))?.[1];
  if (!root) throw new RegError(line, `"${first.slice(0, 40)}" is not a root, such as HKEY_CURRENT_USER.`);
  const names = rest.filter(Boolean);
  if (names.length > MAX_KEY_DEPTH || names.some((name) => name.length > MAX_KEY_NAME_LENGTH)) {
    const limits = `${MAX_KEY_DEPTH} levels of keys, with names of up to ${MAX_KEY_NAME_LENGTH} characters`;
    throw new RegError(line, `Windows allows ${limits}.`);
  }
  return { line, action: minus ? "deleteKey" : "createKey", key: { root, names } };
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
  if (!version) throw new RegError(header?.line ?? 1, headerFault(header?.text));
  const damaged = lines.find(({ text }) => text.includes("\uFFFD"));
  if (damaged) throw new RegError(damaged.line, "A character is damaged, or is not of the file's encoding.");

  const file: RegFile = { version, steps: [], notices: [] };
  let open: RegStep | undefined;
  for (const { text, line } of pending) {
    // Files that were joined repeat their first line.
    if (versionOf(text) === version) continue;
    if (text.startsWith("[")) {
      open = readKey(text, line);
      file.steps.push(open);
      if (open.key.names.some((name) => /\]\s*;/.test(name))) file.notices.push({ line, message: COMMENT_IN_KEY });
      continue;
    }
    if (!/^["@]/.test(text)) throw new RegError(line, 'This is neither a [key], a "name"=value nor a comment.');
    if (!open) throw new RegError(line, "A value needs a [key] above it.");
    const reading = { line, nextLine: () => pending.next().value, notices: file.notices };
    const { value: name, rest } = text.startsWith("@") ? { value: "", rest: text.slice(1) } : readQuoted(text, reading);
    if (!/^\s*=/.test(rest)) throw new RegError(line, 'The name must be followed by "=".');
    const data = readData(rest.replace(/^\s*=\s*/, ""), reading);
    const { key } = open;
    if (open.action === "deleteKey") file.notices.push({ line, message: UNDER_DELETED_KEY });
    else if (data) file.steps.push({ line, action: "write", key, name, data });
    else file.steps.push({ line, action: "deleteValue", key, name });
  }
  return file;
}
