import { type ReactNode, useId } from "react";
import type { ImportedReg, RegImport } from "@/spec/import/reg/import-reg";
import { summarizeEntries } from "@/spec/import/reg/summary";
import { toTyped } from "@/spec/text/template";
import { Button } from "../../ui/button";
import { Callout } from "../../ui/callout";
import { Dialog } from "../../ui/dialog";
import { Select } from "../../ui/select";
import { Faults } from "../../upload/faults";

const MAX_NOTICES = 8;

const CODE_PAGES = Object.entries({
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  "windows-1258": "Vietnamese",
  "windows-874": "Thai",
  shift_jis: "Japanese",
  gbk: "Simplified Chinese",
  big5: "Traditional Chinese",
  "euc-kr": "Korean",
}).map(([value, name]) => ({ value, label: `${name} (${value})` }));

type Props = {
  name: string;
  result: RegImport;
  onEncoding(encoding: string): void;
  onImport(result: ImportedReg): void;
  onClose(): void;
};

function CodePage({
  codePage,
  entries,
  onEncoding,
}: Pick<ImportedReg, "entries"> & Pick<Props, "onEncoding"> & { codePage: string }): ReactNode {
  const id = useId();
  const sample = entries.flatMap(({ key, name, data }) => [key, name, data]).find((text) => /\P{ASCII}/u.test(text));
  return (
    <div className="grid grid-cols-1 gap-1.5">
      <label htmlFor={id} className="font-medium">
        Code page
      </label>
      <Select id={id} value={codePage} options={CODE_PAGES} onChange={onEncoding} />
      <p className="text-[13px] text-muted">
        The file is not Unicode, so this is a guess. {sample && "Does this read right?"}
      </p>
      {sample && <p className="truncate rounded-lg bg-sunken px-3 py-2 font-mono text-[13px]">{toTyped(sample)}</p>}
    </div>
  );
}

/** Says why a .reg file is refused, or what to know before it goes in. */
export function RegImportDialog({ name, result, onEncoding, onImport, onClose }: Props): ReactNode {
  const footer = (
    <>
      <Button onClick={onClose}>{result.ok ? "Cancel" : "OK"}</Button>
      {result.ok && (
        <Button variant="primary" onClick={() => onImport(result)}>
          Import
        </Button>
      )}
    </>
  );
  return (
    <Dialog title={`Import ${name}`} onClose={onClose} footer={footer}>
      <div className="grid grid-cols-1 gap-4">
        {result.ok ? (
          <>
            <p>It has {summarizeEntries(result.entries)}.</p>
            {result.notices.length > 0 && (
              <Callout severity="notice">
                {result.notices.slice(0, MAX_NOTICES).map(({ line, message }) => (
                  <p key={line + message} className="not-first:mt-1">
                    Line {line}: {message}
                  </p>
                ))}
                {result.notices.length > MAX_NOTICES && (
                  <p className="mt-1">And {result.notices.length - MAX_NOTICES} more.</p>
                )}
              </Callout>
            )}
          </>
        ) : (
          <Faults
            title="Nothing was imported. Your project is as it was."
            faults={[{ path: `Line ${result.line}`, cause: result.message }]}
          />
        )}
        {result.codePage && (
          <CodePage codePage={result.codePage} entries={result.ok ? result.entries : []} onEncoding={onEncoding} />
        )}
      </div>
    </Dialog>
  );
}
