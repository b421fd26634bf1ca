import type { ReactNode } from "react";
import { placeholdersOf } from "@/spec/languages/message-names";
import type { TextRow } from "@/spec/languages/text-rows";
import { Button } from "../../ui/button";
import { SEVERITY_TEXT } from "../../ui/severity-icon";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly } from "../state/editing";
import { problemsOfCell } from "./cell-problems";
import type { Sheet } from "./use-sheet";

function hintFor(row: TextRow): string {
  const keys = `Type or press Enter to edit.${row.lines ? " Shift+Enter breaks the line." : ""}`;
  if (row.sort === "field") return `${keys} You can paste a column from a spreadsheet.`;
  if (row.sort === "own") return `${keys} Setup puts values in place of %1, %2 and so on.`;
  const placeholders = placeholdersOf(row.name).join(", ");
  const filled = placeholders && `Setup fills in ${placeholders}. `;
  return `${keys} ${filled}& marks a shortcut key. Delete brings back Setup's words.`;
}

/** What there is to say about the current cell. */
export function CellDetails({ sheet, row, language }: { sheet: Sheet; row: TextRow; language: string }): ReactNode {
  const { spec, problems, navigation, edit, canEdit } = useDesigner();
  const { text, was } = sheet.cell(row, language);
  const [problem] = problemsOfCell(problems, spec, row, language);
  const fix = problem?.fix;
  const note = problem?.message ?? (was && `Translated when the original said: “${was}”`);
  return (
    <div className="flex h-13 shrink-0 items-center gap-2 border-t bg-surface pr-3 pl-5 text-[13px]">
      <p className={`line-clamp-2 flex-1 ${note ? SEVERITY_TEXT[problem?.severity ?? "warning"] : "text-muted"}`}>
        {note || (canEdit && hintFor(row))}
      </p>
      <EditorsOnly>
        {fix && (
          <Button size="small" onClick={() => edit(...fix.edits)}>
            {fix.title}
          </Button>
        )}
        {was && (
          <Button size="small" onClick={() => sheet.write([{ row, language, typed: text }])}>
            It is still right
          </Button>
        )}
      </EditorsOnly>
      {row.sort === "field" && (
        <Button size="small" variant="ghost" onClick={() => navigation.reveal({ ...row.owner, name: row.path[0] })}>
          Show where it is
        </Button>
      )}
    </div>
  );
}
