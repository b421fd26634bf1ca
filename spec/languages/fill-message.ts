/** `name` and `nameAndVersion` are the product's. `size` is the disk space in the unit that the message asks for. */
export type MessageValues = { name: string; nameAndVersion: string; size?: string };

/** One of the engine's messages as Setup shows it. Shortcut keys (`&`) stay. */
export function fillMessage(text: string, product: MessageValues, values: readonly string[] = []): string {
  return text.replace(/\[(?:name|name\/ver|[kmg]b)\]|%[n1-9]/g, (placeholder) => {
    if (placeholder === "[name]") return product.name;
    if (placeholder === "[name/ver]") return product.nameAndVersion;
    if (placeholder.startsWith("[")) return product.size ?? values[0] ?? placeholder;
    return placeholder === "%n" ? "\n" : (values[Number(placeholder[1]) - 1] ?? placeholder);
  });
}

/** Some languages put the shortcut key in brackets after the words. */
export function withoutShortcutKey(text: string): string {
  return text.replace(/ ?\(&[^&]\)|&(.?)/gs, "$1");
}

/** What `{msg:Name}` makes of a message. The twin of `SsText_Message`. */
export function reusedMessage(text: string, product: MessageValues): string {
  return fillMessage(withoutShortcutKey(text).replace(/(?<!\.)[.。։]$/, ""), product, [product.name]);
}
