import { decodeLegacy, decodeUnicode, FALLBACK_ENCODING } from "@/compiler/source/decode-text";
import { detectEncoding } from "@/compiler/source/detect-encoding";
import { createEntry, type Edit } from "../../edits";
import type { RegistryValue } from "../../kinds/registry-value";
import { productKey } from "../../registry/keys";
import type { RegistryEntry } from "../../registry/survey";
import type { Spec } from "../../schema";
import { literal } from "../../text/template";
import { windowsNameKey } from "../../windows-names";
import { entryData, isPlain, isTextType } from "./entry-data";
import { belongsToOthers, placeOf } from "./entry-place";
import { netEffect } from "./net-effect";
import { parseReg } from "./parse-reg";
import { MAX_REG_BYTES, RegError, type RegNotice, type RegStep } from "./reg-file";

const MAX_ENTRIES = 20_000;

export type ImportedReg = {
  ok: true;
  edits: Edit[];
  /** As they are after the edits. */
  entries: RegistryEntry[];
  notices: RegNotice[];
  /** The code page that was used, if the file has text that is not Unicode. */
  codePage?: string;
};

export type RegImport = ImportedReg | ({ ok: false; codePage?: string } & RegNotice);

type Decode = (bytes: Uint8Array) => string;

function toEntry(step: RegStep, spec: Spec, decode: Decode | undefined): RegistryEntry {
  const { line, key, action } = step;
  const name = "name" in step ? step.name : "";
  if (key.names.length === 0) {
    const cause = action === "deleteKey" ? "A root cannot be deleted." : `"${name}" must be in a key under the root.`;
    throw new RegError(line, cause);
  }
  const awkward = [...key.names, name].find((text) => !isPlain(text));
  if (awkward !== undefined) {
    throw new RegError(line, `The name ${JSON.stringify(awkward)} has a control character, which Setup cannot write.`);
  }
  const data = step.action === "write" ? entryData(step.data, decode) : undefined;
  const place = placeOf(key, data?.data ?? "", spec.product.architecture === "x86");
  const values: Partial<RegistryValue> =
    action === "deleteKey" || action === "deleteValue"
      ? { action }
      : { type: "none", ...data, onUninstall: belongsToOthers(place) ? "keep" : "removeValue" };
  return createEntry("registry", { ...place, name: literal(name), ...values }) as RegistryEntry;
}

/** What the project always does to the same value is changed, so that a file can be imported again. */
function merge(imported: RegistryEntry[], spec: Spec): Pick<ImportedReg, "edits" | "entries"> {
  const subjectOf = ({ action, type, root, view, key, name }: RegistryEntry): string => {
    const isKey = action === "deleteKey" || (action === "write" && type === "none");
    return windowsNameKey([root, view, key || productKey(spec), isKey ? action : `=${name}`].join("\n"));
  };
  const always = spec.registry.filter(({ component, condition }) => component === "" && condition === null);
  const existing = new Map(always.map((entry) => [subjectOf(entry), entry]));
  const results = imported.map((entry): [Edit, RegistryEntry] => {
    const old = existing.get(subjectOf(entry));
    if (!old) return [{ type: "add", list: "registry", entry }, entry];
    const { action, type, typeNumber, data } = entry;
    const values = { action, type, typeNumber, data };
    return [
      { type: "update", list: "registry", id: old.id, values },
      { ...old, ...values },
    ];
  });
  return { edits: results.map(([edit]) => edit), entries: results.map(([, entry]) => entry) };
}

function noticeOfKept(steps: RegStep[], entries: RegistryEntry[]): RegNotice[] {
  const kept = steps.filter(({ action }, index) => action === "write" && entries[index]?.onUninstall === "keep");
  const subject = kept.length === 1 ? "This value lies" : `This value and ${kept.length - 1} more lie`;
  const message = `${subject} among the settings of Windows or other programs, which uninstalling leaves alone.`;
  return kept.slice(0, 1).map(({ line }) => ({ line, message }));
}

function noticeOfAccount(steps: RegStep[]): RegNotice[] {
  const step = steps.find(({ key }) => key.root === "HKU" && /^S-1-(5-21|12-1)-/i.test(key.names[0] ?? ""));
  const message = "This key is that of one account on the PC that made the file. You may mean HKEY_CURRENT_USER.";
  return step ? [{ line: step.line, message }] : [];
}

/** The texts that REGEDIT4 spells as bytes, if they are not ASCII. */
function legacyTexts(steps: RegStep[]): Uint8Array[] {
  return steps.flatMap((step) => {
    const data = step.action === "write" && "bytes" in step.data ? step.data : undefined;
    return data && isTextType(data.type) && data.bytes.some((byte) => byte > 127) ? [data.bytes] : [];
  });
}

function convert(bytes: Uint8Array, spec: Spec, encoding: string | undefined): ImportedReg {
  if (bytes.length > MAX_REG_BYTES) throw new RegError(1, "The file is over the limit of 16 MiB.");
  const unicode = decodeUnicode(bytes);
  let codePage = unicode === undefined ? (encoding ?? detectEncoding(bytes)) : undefined;
  const decode: Decode = (text) => decodeLegacy(text, codePage ?? FALLBACK_ENCODING);
  const { version, steps: all, notices } = parseReg(unicode ?? decode(bytes));
  const steps = netEffect(all);
  const excess = steps[MAX_ENTRIES];
  if (excess) throw new RegError(excess.line, "The file has more than 20,000 values. Export only your program's keys.");
  const texts = version === 4 ? legacyTexts(steps) : [];
  if (texts.length > 0) codePage ??= encoding ?? detectEncoding(Uint8Array.from(texts.flatMap((text) => [...text, 0])));
  const entries = steps.map((step) => toEntry(step, spec, version === 4 ? decode : undefined));
  return {
    ok: true,
    ...merge(entries, spec),
    notices: [...notices, ...noticeOfAccount(steps), ...noticeOfKept(steps, entries)],
    codePage,
  };
}

/** The edits that make a project install what regedit would import. `encoding` is for text that is not Unicode. */
export function importReg(bytes: Uint8Array, spec: Spec, encoding?: string): RegImport {
  try {
    return convert(bytes, spec, encoding);
  } catch (error) {
    if (!(error instanceof RegError)) throw error;
    // In the wrong code page, half of a character can look like a backslash.
    const mayBeMisread = error.line > 1 && decodeUnicode(bytes) === undefined;
    const codePage = mayBeMisread ? (encoding ?? detectEncoding(bytes)) : undefined;
    return { ok: false, line: error.line, message: error.message, codePage };
  }
}
