import { REGISTRY } from "../engine/entry-sections";
import { OPTIONS, type Row } from "../engine/records";
import { anyText, parseInteger64, parseUnsigned64, splitList, type ValueKind } from "../engine/value-kinds";
import { REGISTRY_ROOTS, SYSTEM_ENVIRONMENT_KEY } from "../engine/windows";
import { readConditions } from "./conditions";
import { checkConstants } from "./constants";
import type { Context } from "./context";
import { type Entry, optionsOf, readEntries } from "./entry";
import { permissionsIndex } from "./permissions";
import { parseValue } from "./syntax/pairs";

type RegistryType = Row<"registry">["type"];

function numberOrConstant(bits: number, format: (text: string) => string | undefined): ValueKind<string> {
  return {
    expected: `a ${bits}-bit number, in decimal or in hexadecimal after $`,
    parse: (text) => (text.trim().startsWith("{") ? text.trim() : format(text.trim())),
  };
}

/** How the data of each type is stored. The engine keeps all of it as text. */
const DATA_KINDS: Record<RegistryType, ValueKind<string>> = {
  none: { ...anyText, parse: () => "" },
  string: anyText,
  expandsz: anyText,
  multisz: anyText,
  dword: numberOrConstant(32, (text) => {
    const value = parseInteger64(text);
    return value === undefined ? undefined : `$${BigInt.asUintN(32, value).toString(16).toUpperCase()}`;
  }),
  qword: numberOrConstant(64, (text) => parseUnsigned64(text)?.toString()),
  binary: {
    expected: "pairs of hexadecimal digits with spaces between them, such as 00 ff 1a",
    parse(text) {
      const pairs = splitList(text, " ");
      if (!pairs.every((pair) => /^[\da-f]{2}$/i.test(pair))) return undefined;
      return pairs.map((pair) => String.fromCharCode(Number.parseInt(pair, 16))).join("");
    },
  },
};

export function readRegistry(context: Context): void {
  for (const entry of readEntries(context, REGISTRY)) {
    const { values, flags, at } = entry;
    const { key, view } = values.Root;
    const type = values.ValueType ?? "none";
    const deletion = flags.get("deletekey") ?? flags.get("uninsdeletekey");
    if (deletion && values.Subkey.toLowerCase() === SYSTEM_ENVIRONMENT_KEY) {
      const message = "Deleting this key would remove every environment variable of the system.";
      context.problems.error("deletes-system-key", deletion, message);
    }
    if (key === REGISTRY_ROOTS.HKCU) context.userAreas.push(at("Root"));
    context.tables.registry.push({
      root: key,
      subkey: values.Subkey,
      type,
      valueName: values.ValueName ?? "",
      valueData: readData(context, entry, type),
      permissions: permissionsIndex(context, values.Permissions),
      ...readConditions(context, entry),
      options: optionsOf(OPTIONS.registry, flags, view && { [view]: true }),
    });
  }
}

function readData(context: Context, { values, at }: Entry<typeof REGISTRY>, type: RegistryType): string {
  const value = { ...at("ValueData"), text: values.ValueData ?? "" };
  // The official compiler does not look into the constants of a qword, and so exports no code for them.
  if (type !== "none" && type !== "binary" && type !== "qword") checkConstants(context, value, { registryType: type });
  const number = type === "dword" ? (parseInteger64(value.text.trim()) ?? 0n) : 0n;
  if (number < -(2 ** 31) || number >= 2 ** 32) {
    const message = `${value.text} does not fit a dword, and only its low 32 bits are kept. Use ValueType: qword.`;
    context.problems.warning("number-too-large", value, message);
  }
  return parseValue(DATA_KINDS[type], { name: { ...value, text: "ValueData" }, value }, context.problems) ?? "";
}
