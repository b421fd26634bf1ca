import { ArrowRight, ClipboardList } from "lucide-react";
import type { ReactNode } from "react";
import type { ImportReport } from "@/spec/import/import-result";
import { OFFERS_FIX } from "@/spec/import/import-result";
import { ENTRY_KINDS, LIST_NAMES } from "@/spec/kinds";
import { keepReport, useReports } from "../../exchange/report-store";
import { Button } from "../../ui/button";
import { Callout } from "../../ui/callout";
import { Dialog } from "../../ui/dialog";
import { SeverityIcon } from "../../ui/severity-icon";
import { VIEWS } from "../frame/views";
import { useCommands } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly } from "../state/editing";
import { type ViewName, viewOf } from "../state/places";
import { SourceList, useMissingSources } from "./missing-sources";

function viewFor(label: string): ViewName {
  const list = LIST_NAMES.find((name) => ENTRY_KINDS[name].label === label);
  return list ? viewOf({ list, id: "" }) : "product";
}

function Outcomes({ became, onOpen }: Pick<ImportReport, "became"> & { onOpen(view: ViewName): void }): ReactNode {
  return (
    <ul aria-label="What became what" className="card grid overflow-hidden py-1">
      {became.map(({ from, to, count }) => (
        <li key={from + to}>
          <button
            type="button"
            onClick={() => onOpen(viewFor(to))}
            className="flex w-full items-center gap-3 px-3 py-1 text-left -outline-offset-2 hover:bg-sunken"
          >
            <span className="w-8 text-right font-medium tabular-nums">{count}</span>
            <span className="w-36 truncate font-mono text-[13px] text-muted">{from}</span>
            <ArrowRight aria-label="became" className="size-3.5 shrink-0 text-muted" />
            <span className="min-w-0 flex-1 truncate">{to}</span>
            <span className="text-[13px] text-accent-ink">{VIEWS[viewFor(to)].label}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

function Fixes(): ReactNode {
  const { problems, edit } = useDesigner();
  return problems.map(
    ({ code, message, fix, field }) =>
      code === "dropped-feature" &&
      fix && (
        <li key={message + JSON.stringify(field)} className="flex items-start gap-2.5">
          <SeverityIcon severity="warning" className="mt-0.5" />
          <span className="flex-1">{message}</span>
          <Button size="small" onClick={() => edit(...fix.edits)}>
            {fix.title}
          </Button>
        </li>
      ),
  );
}

function Report({ script, report, onClose }: { script: string; report: ImportReport; onClose(): void }): ReactNode {
  const { navigation } = useDesigner();
  const { became, entries, notices, isExact } = report;
  const isWaiting = useMissingSources().length > 0;
  function open(view: ViewName): void {
    onClose();
    navigation.open(view);
  }
  const footer = (
    <Button variant="primary" onClick={isWaiting ? () => open("files") : onClose}>
      {isWaiting ? "Add the files" : "Done"}
    </Button>
  );
  return (
    <Dialog title={`Imported ${script.split("/").at(-1)}`} onClose={onClose} footer={footer}>
      <div className="grid grid-cols-1 gap-4 wrap-anywhere">
        <p>
          {entries.total > 0 && `${entries.items} of ${entries.total} entries became designer items. `}
          {entries.items < entries.total && "The rest stays as script, which you can edit. "}
          {isExact && "The project builds what the script builds."}
        </p>
        {isWaiting && report.missingSources.length > 0 && (
          <Callout severity="warning">
            <p className="font-medium">These sources were not supplied</p>
            <SourceList sources={report.missingSources} />
          </Callout>
        )}
        <ul aria-label="Notices" className="grid gap-2 empty:hidden">
          <EditorsOnly>
            <Fixes />
          </EditorsOnly>
          {notices
            // Those with a fix are shown with it, until it is applied.
            .filter((notice) => !notice.endsWith(OFFERS_FIX))
            .map((notice) => (
              <li key={notice} className="flex gap-2.5">
                <SeverityIcon severity="notice" className="mt-0.5" />
                {notice}
              </li>
            ))}
        </ul>
        <Outcomes became={became} onOpen={open} />
      </div>
    </Dialog>
  );
}

/** Opens by itself after an import. The palette brings it back for as long as the tab lives. */
export function ImportReportDialog(): ReactNode {
  const { projectId } = useDesigner();
  const kept = useReports((reports) => reports[projectId]);
  const setOpen = (isOpen: boolean): void => kept && keepReport(projectId, { ...kept, isOpen });
  useCommands(kept ? [{ label: "Show the import report", icon: ClipboardList, run: () => setOpen(true) }] : []);
  return kept?.isOpen && <Report {...kept} onClose={() => setOpen(false)} />;
}
