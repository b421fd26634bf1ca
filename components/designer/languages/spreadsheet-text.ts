const CELLS = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/gy;

/** Reads what a spreadsheet puts on the clipboard: tabs between cells, and quotes around those with line breaks. */
export function parseCells(pasted: string): string[][] {
  const rows: string[][] = [[]];
  const text = pasted.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  for (const [whole, quoted, plain = "", end = ""] of text.matchAll(CELLS)) {
    // Quotes that protect nothing belong to the text.
    const kept = quoted !== undefined && !/["\t\n]/.test(quoted) ? whole.slice(0, quoted.length + 2) : undefined;
    rows.at(-1)?.push(kept ?? quoted?.replaceAll('""', '"') ?? plain);
    if (end === "") break;
    if (end === "\n") rows.push([]);
  }
  return rows;
}

export function printCell(text: string): string {
  return /^"|[\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
