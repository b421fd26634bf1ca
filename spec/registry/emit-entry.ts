import { allOf, type Condition } from "../conditions/condition";
import { gateOf } from "../conditions/field";
import type { Statement } from "../emit/statement";
import { flagList } from "../entries/flags";
import type { Context, Entry } from "../kinds/kind";
import { permissionsParameter } from "../kinds/permissions";
import type { RegistryValue } from "../kinds/registry-value";
import { ownLine } from "../written/script-fields";
import { toRegistryData } from "./data";
import { isEnvironmentKey, isSharedKey, ownAncestors } from "./shared-keys";
import { surveyOf } from "./survey";

type Statements = Generator<Statement<keyof RegistryValue>>;

export const ON_64_BIT_WINDOWS: Condition = { type: "architecture", not: false, architecture: "64bit" };

/** The engine fails on the 64-bit view where there is none, so such entries are passed over there. */
function whenOf(item: RegistryValue, { spec }: Context): Condition | null {
  if (item.asWritten) return gateOf(item);
  return allOf(gateOf(item), item.view === "64" && spec.product.architecture === "x86" ? ON_64_BIT_WINDOWS : null);
}

function rootOf({ root, view }: RegistryValue): string {
  return view === "default" ? root : `${root}${view}`;
}

function deletion(item: RegistryValue, context: Context): Statement<keyof RegistryValue> {
  const isValue = item.action === "deleteValue";
  return ownLine(item, {
    section: "Registry",
    when: whenOf(item, context),
    values: {
      Root: [rootOf(item), "root"],
      Subkey: [item.key, "key"],
      ValueName: [isValue ? item.name : "", "name"],
      Flags: [isValue ? "deletevalue" : "deletekey", "action"],
    },
  });
}

function flagsOf(item: RegistryValue): string {
  const { type, onUninstall } = item;
  const hasValue = type !== "none";
  const tidiesKey = item.asWritten ? !hasValue : !item.onlyIfKeyExists && !isSharedKey(item);
  return flagList({
    createvalueifdoesntexist: hasValue && item.onUpgrade === "keep",
    preservestringtype: item.keepStringType && (type === "string" || type === "expandsz"),
    dontcreatekey: item.onlyIfKeyExists,
    noerror: item.ignoreErrors,
    uninsclearvalue: hasValue && onUninstall === "clearValue",
    uninsdeletevalue: hasValue && onUninstall === "removeValue",
    uninsdeletekeyifempty: onUninstall === "removeValue" && tidiesKey,
    uninsdeletekey: onUninstall === "removeKey",
  });
}

function dataOf({ type, data, asWritten }: RegistryValue): string {
  if (asWritten && type === "multisz") return data.replaceAll("\n", "{break}");
  if (asWritten && (type === "dword" || type === "qword")) return data.replace(/^\s*0x/i, "$$");
  const converted = toRegistryData(type, data);
  if ("fault" in converted) return data;
  return type === "dword" && converted.value.startsWith("{") ? `{code:SsDword_Of|${converted.value}}` : converted.value;
}

function* writing(item: RegistryValue, context: Context): Statements {
  const { key, type, onUninstall } = item;
  const [Root, when] = [rootOf(item), whenOf(item, context)];
  const tidiesUp = (onUninstall === "removeValue" || onUninstall === "removeKey") && !item.onlyIfKeyExists;
  // Uninstall works backwards, so parents listed first are removed last, and only when nothing else is in them.
  for (const ancestor of tidiesUp && !item.asWritten ? ownAncestors(item) : []) {
    const Flags = flagList({ noerror: item.ignoreErrors, uninsdeletekeyifempty: true });
    yield { section: "Registry", when, values: { Root: [Root, "root"], Subkey: [ancestor, "key"], Flags } };
  }
  yield ownLine(item, {
    section: "Registry",
    when,
    values: {
      Root: [Root, "root"],
      Subkey: [key, "key"],
      ValueType: [type === "none" ? "" : type, "type"],
      ValueName: [type === "none" ? "" : item.name, "name"],
      ValueData: [dataOf(item), "data"],
      Permissions: [permissionsParameter(item.permissions), "permissions"],
      Flags: [flagsOf(item), "onUninstall"],
    },
  });
  // Running programs notice a changed environment only when they are told.
  if (!item.asWritten && isEnvironmentKey(item)) yield { section: "Setup", values: { ChangesEnvironment: "yes" } };
}

/** A tree shows no order, so all deletions come first, wherever they are in the list. */
export function* emitEntry(item: Entry<RegistryValue>, context: Context): Statements {
  const { firstWriter, lateDeletions, defaultKey } = surveyOf(context.spec);
  if (item.id === firstWriter) {
    for (const late of lateDeletions.values()) yield deletion({ ...late, key: late.key || defaultKey }, context);
  }
  if (item.action === "write") yield* writing(item, context);
  else if (!lateDeletions.has(item.id)) yield deletion(item, context);
}
