/** The switches of a command line as Setup reads them: quotes group and vanish, and the last of a name counts. */
export function parseSwitches(commandLine: string): Record<string, string> {
  const words = Array.from(commandLine.matchAll(/(?:"[^"]*"?|[^\s"])+/g), ([word]) => word.replaceAll('"', ""));
  const pairs = words.flatMap((word) => {
    const [, name, value = ""] = /^\/([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    return name ? [[name.toLowerCase(), value]] : [];
  });
  return Object.fromEntries(pairs);
}
