type Named = { id: string; name: string; parent: string };

/** How the script and switches name a component or a task, such as `docs\manual`. */
export function scriptName(entries: readonly Named[], id: string): string {
  const names: string[] = [];
  for (let entry = entries.find((each) => each.id === id); entry && names.length < entries.length; ) {
    names.unshift(entry.name || entry.id);
    const { parent } = entry;
    entry = entries.find((each) => each.id === parent);
  }
  return names.join("\\");
}
