import { FileInput } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { toast } from "sonner";
import type { ImportedReg, RegImport } from "@/spec/import/reg/import-reg";
import { MAX_REG_BYTES } from "@/spec/import/reg/reg-file";
import { summarizeEntries } from "@/spec/import/reg/summary";
import { showFailure } from "../../api";
import { explainViewOnly } from "../../projects/view-only";
import { FileButton } from "../../ui/file-button";
import { useWindowDrop } from "../files/drop-zone";
import { useDesigner } from "../state/designer-context";
import { useEditCommands } from "../state/editing";
import { RegImportDialog } from "./reg-import-dialog";
import type { Registry } from "./use-registry";

/** Takes a .reg file that is dropped or picked. A file that needs no remark goes in at once. */
export function useRegImport({ openKey }: Registry): { isOver: boolean; button: ReactNode; dialog: ReactNode } {
  const { spec, edit, canEdit } = useDesigner();
  const [pending, setPending] = useState<{ file: File; result: RegImport }>();
  const button = useRef<HTMLSpanElement>(null);

  function apply({ edits, entries }: ImportedReg): void {
    edit(...edits);
    const first = entries.find(({ action }) => action === "write") ?? entries[0];
    if (first) openKey(first);
    setPending(undefined);
    toast.success(`Imported ${summarizeEntries(entries)}`);
  }

  async function read(file: File, encoding?: string): Promise<void> {
    const { importReg } = await import("@/spec/import/reg/import-reg");
    // One byte beyond the limit is enough to be refused.
    const result = importReg(new Uint8Array(await file.slice(0, MAX_REG_BYTES + 1).arrayBuffer()), spec, encoding);
    if (result.ok && result.notices.length === 0 && !result.codePage) apply(result);
    else setPending({ file, result });
  }

  function take([file, ...others]: File[]): void {
    if (!canEdit) explainViewOnly();
    else if (others.length > 0) toast.error("Import one .reg file at a time, as their order matters.");
    else if (file) read(file).catch(showFailure);
  }
  const { isOver } = useWindowDrop((source) => {
    if (source !== "sample") source.then(({ files }) => take(files.map(({ file }) => file)), showFailure);
  });
  useEditCommands([
    { label: "Import a .reg file", icon: FileInput, run: () => button.current?.querySelector("input")?.click() },
  ]);

  return {
    isOver,
    button: (
      <span key="import" ref={button} className="contents">
        <FileButton size="small" icon={FileInput} accept=".reg" onFiles={take}>
          Import .reg
        </FileButton>
      </span>
    ),
    dialog: pending && (
      <RegImportDialog
        name={pending.file.name}
        result={pending.result}
        onEncoding={(encoding) => read(pending.file, encoding).catch(showFailure)}
        onImport={apply}
        onClose={() => setPending(undefined)}
      />
    ),
  };
}
