import { testsOf } from "../conditions/condition";
import { gateOf } from "../conditions/field";
import type { EntryStatement } from "../emit/statement";
import type { Entry } from "../kinds/kind";
import type { Shortcut } from "../kinds/shortcut";
import type { Spec } from "../schema";
import { caption, expandTemplate, literal, stockMessage } from "../text/template";
import { PLACES } from "./shortcut-places";

function optionalPeers({ location }: Shortcut, spec: Spec): Entry<Shortcut>[] {
  return spec.shortcuts.filter((other) => other.location === location && other.offer !== "always");
}

/** The first optional shortcut of a place gets the customary task name, which `/TASKS=` switches use. */
export function shortcutTaskName(item: Entry<Shortcut>, spec: Spec): string {
  const position = optionalPeers(item, spec).findIndex(({ id }) => id === item.id);
  return `${PLACES[item.location].task}${position > 0 ? position + 1 : ""}`;
}

/** What the box says unless the author words it, and the engine's message that says so in every language. */
export function usualOffer(item: Shortcut, name: string, spec: Spec): { text: string; message?: string } {
  const plain = name.includes("{msg:") ? spec.product.name : expandTemplate(name, () => "").trim() || spec.product.name;
  if (item.location === "startup") {
    return { text: literal(`Automatically start ${plain}`), message: stockMessage("AutoStartProgram", caption(plain)) };
  }
  if (item.location === "desktop" && optionalPeers(item, spec).length <= 1) {
    return { text: "Create a desktop shortcut", message: stockMessage("CreateDesktopIcon") };
  }
  return { text: literal(`Create a ${PLACES[item.location].words} shortcut to ${plain}`) };
}

/** `storedName` is the shortcut's name before translation. */
export function shortcutTask(item: Entry<Shortcut>, storedName: string, spec: Spec): EntryStatement<keyof Shortcut> {
  const { text, message } = usualOffer(item, storedName, spec);
  // Which boxes the page has cannot depend on which of them are ticked.
  const asksForTask = item.condition !== null && testsOf(item.condition).some(({ type }) => type === "task");
  return {
    section: "Tasks",
    when: gateOf(asksForTask ? { ...item, condition: null } : item),
    values: {
      Name: shortcutTaskName(item, spec),
      Description: [(item.offerLabel === caption(text) && message) || item.offerLabel, "offerLabel"],
      GroupDescription: stockMessage("AdditionalIcons"),
      Flags: [item.offer === "unticked" ? "unchecked" : "", "offer"],
    },
  };
}
