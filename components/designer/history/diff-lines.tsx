import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { LineDiff } from "@/spec/history/line-diff";

const LOOKS = {
  same: { mark: "", colors: "" },
  added: { mark: "+", colors: "bg-success-soft" },
  removed: { mark: "−", colors: "bg-danger-soft" },
  gap: { mark: "⋯", colors: "bg-sunken text-muted" },
};

const NUMBER = "w-10 shrink-0 pr-2 text-right text-muted select-none";

export function DiffLines({ diff: { lines, isCoarse, isCut } }: { diff: LineDiff }): ReactNode {
  return (
    <div className="overflow-hidden rounded-lg border">
      {isCoarse && (
        <p className="border-b px-3 py-2 text-[13px] text-muted">
          Too much differs to match line by line, so the whole stretch is shown as replaced.
        </p>
      )}
      <div className="font-mono text-xs leading-5">
        {lines.map(({ type, text, before, after }, index) => {
          const Text = type === "added" ? "ins" : type === "removed" ? "del" : "span";
          return (
            // biome-ignore lint/suspicious/noArrayIndexKey: Lines have no identity but their place.
            <div key={index} className={clsx("flex", LOOKS[type].colors)}>
              <span className={NUMBER}>{before}</span>
              <span className={NUMBER}>{after}</span>
              <span className="w-4 shrink-0 select-none">{LOOKS[type].mark}</span>
              <Text className="min-w-0 pr-2 whitespace-pre-wrap no-underline wrap-anywhere">{text}</Text>
            </div>
          );
        })}
      </div>
      {isCut && (
        <p className="border-t px-3 py-2 text-[13px] text-muted">
          Only the first {lines.length.toLocaleString("en")} lines are shown.
        </p>
      )}
    </div>
  );
}
