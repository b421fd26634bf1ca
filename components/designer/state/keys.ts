type KeyPress = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

const SHOWN_AS: Record<string, string> = {
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
  Escape: "Esc",
};

function split(keys: string): { modifiers: string[]; key: string } {
  const parts = keys.split(/\+(?!$)/);
  return { key: parts.pop() ?? "", modifiers: parts };
}

/** `keys` is such as "Mod+Shift+Z". */
export function matchesKeys(press: KeyPress, keys: string): boolean {
  const { modifiers, key } = split(keys);
  // On a Cyrillic or Greek layout, and with Option on a Mac, a letter is known by its place.
  const placed = /^[ -~]+$/.test(press.key) ? undefined : /^Key(.)$/.exec(press.code)?.[1];
  const pressed = press.key === " " ? "Space" : (placed ?? press.key);
  // Layouts differ in which signs need Shift.
  const isSign = /^[^\p{L}\d]$/u.test(key);
  return (
    pressed?.toLowerCase() === key.toLowerCase() &&
    (press.ctrlKey || press.metaKey) === modifiers.includes("Mod") &&
    press.altKey === modifiers.includes("Alt") &&
    (press.shiftKey === modifiers.includes("Shift") || (isSign && press.shiftKey))
  );
}

/** The keys as this machine's keyboard names them. */
export function keyCaps(keys: string): string[] {
  const { modifiers, key } = split(keys);
  const isMac = /Mac|iPad/.test(navigator.userAgent);
  const names: Record<string, string> = { ...SHOWN_AS, ...(isMac ? { Mod: "⌘", Alt: "⌥" } : { Mod: "Ctrl" }) };
  return [...modifiers, key].map((name) => names[name] ?? name);
}

export function isTypingIn(target: EventTarget | null): boolean {
  const textEntry = "textarea, select, input:not([type=checkbox], [type=radio], [type=button], [type=file])";
  return target instanceof HTMLElement && (target.isContentEditable || target.matches(textEntry));
}
