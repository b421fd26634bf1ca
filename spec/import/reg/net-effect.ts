import { windowsNameKey } from "../../windows-names";
import type { RegKey, RegStep } from "./reg-file";

/** HKEY_CLASSES_ROOT is another way to the machine's classes. */
function namesOf({ root, names }: RegKey): string[] {
  const full = root === "HKCR" ? ["HKLM", "Software", "Classes", ...names] : [root, ...names];
  return full.map(windowsNameKey);
}

/** The ids of a key's ancestors, and last its own. */
function lineage(key: RegKey): string[] {
  return namesOf(key).map((_name, index, names) => names.slice(0, index + 1).join("\\"));
}

/** The registry keeps the letter case in which a value was first written. */
function withFirstSpellings(steps: readonly RegStep[]): RegStep[] {
  const spellings = new Map<string, string>();
  return steps.map((step) => {
    if (!("name" in step)) return step;
    const id = [...namesOf(step.key), `=${windowsNameKey(step.name)}`].join("\n");
    const name = spellings.get(id) ?? step.name;
    if (step.action === "write") spellings.set(id, name);
    else spellings.delete(id);
    return { ...step, name };
  });
}

/**
 * Setup deletes before it writes, whereas regedit goes line by line. This leaves out what a later line undoes, so that
 * the order no longer matters, and keys that need no step of their own because something is written under them.
 */
export function netEffect(steps: readonly RegStep[]): RegStep[] {
  const deletedKeys = new Map<string, RegKey>();
  const settledValues = new Set<string>();
  const kept: RegStep[] = [];
  for (const step of withFirstSpellings(steps).reverse()) {
    const ids = lineage(step.key);
    const deleted = ids.map((id) => deletedKeys.get(id)).find(Boolean);
    const valueId = "name" in step ? `${ids.at(-1)}\n${windowsNameKey(step.name)}` : undefined;
    if (deleted) {
      // The keys above it were made on the way, and stay.
      const parent = { root: deleted.root, names: deleted.names.slice(0, -1) };
      if (step.action === "createKey") kept.push({ ...step, key: parent });
    } else if (valueId === undefined || !settledValues.has(valueId)) {
      kept.push(step);
      if (valueId !== undefined) settledValues.add(valueId);
      if (step.action === "deleteKey") deletedKeys.set(ids.at(-1) ?? "", step.key);
    }
  }
  const made = new Set(
    kept.flatMap(({ action, key }) => {
      if (action === "write") return lineage(key);
      return action === "createKey" ? lineage(key).slice(0, -1) : [];
    }),
  );
  return kept.reverse().filter(({ action, key }) => {
    if (action !== "createKey") return true;
    const id = namesOf(key).join("\\");
    const isNeeded = !made.has(id) && !/^\w+(\\SOFTWARE(\\CLASSES|\\WOW6432NODE)?)?$/.test(id);
    made.add(id);
    return isNeeded;
  });
}
