// biome-ignore-all lint/suspicious/noArrayIndexKey: A comparison is replaced whole, and its rows hold no state.

import { clsx } from "clsx";
import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Comparison, FileChange } from "@/spec/history/compare";
import type { FieldChange, ItemChange } from "@/spec/history/item-changes";
import { formatBytes, formatCount } from "../../format";
import { FoldSummary } from "../views/fold";
import { DiffLines } from "./diff-lines";

const MARKS = {
  added: { label: "Added", colors: "bg-success-soft text-success" },
  removed: { label: "Removed", colors: "bg-danger-soft text-danger" },
  changed: { label: "Changed", colors: "bg-accent-soft text-accent-ink" },
  moved: { label: "Moved", colors: "bg-sunken text-muted" },
};

function Row({ type, children }: { type: keyof typeof MARKS; children: ReactNode }): ReactNode {
  return (
    <li className="flex items-start gap-3 px-3 py-2">
      <span className={clsx("w-17 shrink-0 rounded-md py-0.5 text-center text-xs font-medium", MARKS[type].colors)}>
        {MARKS[type].label}
      </span>
      {children}
    </li>
  );
}

function Rows({ count, children }: { count: number; children: ReactNode[] }): ReactNode {
  return (
    <ul className="divide-y rounded-lg border">
      {children}
      {count > children.length && (
        <li className="px-3 py-2 text-muted">And {(count - children.length).toLocaleString("en")} more</li>
      )}
    </ul>
  );
}

function Part({ title, summary, children }: { title: string; summary: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title}>
      <details open>
        <FoldSummary className="font-semibold">
          {title} <span className="font-normal text-muted">{summary}</span>
        </FoldSummary>
        <div className="mt-2">{children}</div>
      </details>
    </section>
  );
}

function FieldRow({ field }: { field: FieldChange }): ReactNode {
  return (
    <div className={clsx("mt-1 gap-x-3 gap-y-1 text-[13px]", "diff" in field ? "grid grid-cols-1" : "flex")}>
      <span className="w-36 shrink-0 text-muted">{field.label}</span>
      {"diff" in field ? (
        <DiffLines diff={field.diff} />
      ) : (
        <span className="min-w-0">
          <del className="rounded bg-danger-soft px-1 no-underline">{field.before}</del>
          <ArrowRight aria-hidden className="mx-1.5 inline size-3.5 text-muted" />
          <ins className="rounded bg-success-soft px-1 no-underline">{field.after}</ins>
        </span>
      )}
    </div>
  );
}

function ItemRow({ item: { type, kind, title, detail, fields } }: { item: ItemChange }): ReactNode {
  return (
    <Row type={type}>
      <div className="min-w-0 flex-1 wrap-anywhere">
        {kind && <span className="text-muted">{kind}: </span>}
        <span className="font-medium">{title}</span>
        {fields.length === 0 && detail && <p className="text-[13px] text-muted">{detail}</p>}
        {fields.map((field, index) => (
          <FieldRow key={index} field={field} />
        ))}
      </div>
    </Row>
  );
}

function FileRow({ file: { type, path, before, after } }: { file: FileChange }): ReactNode {
  const sizes = new Set([before, after].flatMap((size) => (size === undefined ? [] : formatBytes(size))));
  return (
    <Row type={type}>
      <span className="min-w-0 flex-1 font-mono text-xs leading-5 wrap-anywhere">{path}</span>
      <span className="shrink-0 text-[13px] text-muted tabular-nums">{[...sizes].join(" → ")}</span>
    </Row>
  );
}

export function ComparisonView({
  comparison: { items, files, script },
  configuration,
}: {
  comparison: Comparison;
  configuration?: string;
}): ReactNode {
  const fileCount = files.added + files.changed + files.removed;
  const fileSummary = (["added", "changed", "removed"] as const).flatMap((type) =>
    files[type] > 0 ? `${files[type].toLocaleString("en")} ${type}` : [],
  );
  if (items.count + fileCount + script.lines.length === 0)
    return <p className="py-4 text-muted">The design and the files are the same.</p>;
  return (
    <div className="grid grid-cols-1 gap-5">
      {items.count > 0 && (
        <Part title="Design" summary={formatCount(items.count, "change")}>
          <Rows count={items.count}>
            {items.shown.map((item, index) => (
              <ItemRow key={index} item={item} />
            ))}
          </Rows>
        </Part>
      )}
      {fileCount > 0 && (
        <Part title="Files" summary={fileSummary.join(", ")}>
          <Rows count={fileCount}>
            {files.shown.map((file, index) => (
              <FileRow key={index} file={file} />
            ))}
          </Rows>
        </Part>
      )}
      {script.lines.length > 0 && (
        <Part
          title={configuration ? `Script of ${configuration}` : "Script"}
          summary={`${formatCount(script.added, "line")} added, ${script.removed.toLocaleString("en")} removed`}
        >
          <DiffLines diff={script} />
        </Part>
      )}
    </div>
  );
}
