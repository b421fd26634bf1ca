import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { formatCount } from "../../format";
import { IconButton } from "../../ui/button";
import { printCell } from "./spreadsheet-text";
import type { Column, Sheet } from "./use-sheet";

function OpenCount({ column: { gaps, stale } }: { column: Column }): ReactNode {
  const counts = [gaps > 0 && `${gaps} missing`, stale > 0 && `${stale} outdated`].filter(Boolean);
  return <span className="line-clamp-2 text-xs leading-tight font-medium text-caution">{counts.join(", ")}</span>;
}

export function ColumnHeader({ sheet, column }: { sheet: Sheet; column: Column }): ReactNode {
  async function copy(): Promise<void> {
    // The first column is what a translator works from, so it has no blanks.
    const cells = sheet.rows.map((row) => sheet.cell(row, column.name));
    const texts = cells.map(({ text, fallback }) => (column === sheet.columns[0] ? text || fallback : text));
    try {
      await navigator.clipboard.writeText(texts.map((text) => `${printCell(text)}\n`).join(""));
      toast(`${formatCount(texts.length, "row")} copied`, {
        description: "Paste the translations into the top cell of their column.",
      });
    } catch {
      toast.error("The browser does not allow copying on this page.");
    }
  }
  return (
    <>
      <span className="font-semibold whitespace-nowrap">{column.englishName}</span>
      <OpenCount column={column} />
      <IconButton icon={Copy} label={`Copy the ${column.englishName} column`} className="ml-auto" onClick={copy} />
    </>
  );
}
