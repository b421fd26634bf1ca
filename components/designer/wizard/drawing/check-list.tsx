import { clsx } from "clsx";
import { type ReactNode, useId } from "react";
import { Tick, type TickState } from "./tick";

export type ListRow = {
  id: string;
  label: string;
  level: number;
  shape: "check" | "radio" | "heading";
  ticked: TickState;
  enabled: boolean;
  /** Shown at the far end, such as a size. */
  detail?: string;
};

export type CheckListInput = { rows: readonly ListRow[]; onChange?(id: string, ticked: boolean): void };

type Props = CheckListInput & {
  label: string;
  /** The list of components has a frame and close rows. Those of tasks and programs have neither. */
  framed?: boolean;
  onPoint?(id: string): void;
};

function parentOf(rows: readonly ListRow[], index: number, level: number): string {
  return rows.findLast((row, at) => at < index && (row.level < level || row.shape === "heading"))?.id ?? "";
}

export function CheckList({ label, rows, framed, onChange, onPoint }: Props): ReactNode {
  const name = useId();
  return (
    <fieldset
      aria-label={label}
      className={clsx(
        "min-h-0 min-w-0 flex-1",
        onChange ? "overflow-y-auto" : "overflow-hidden",
        framed && "border border-[#646464] bg-white p-px",
      )}
    >
      {rows.map(({ id, label: caption, level, shape, ticked, enabled, detail }, index) => (
        // biome-ignore lint/a11y/noStaticElementInteractions: it only follows the pointer and the focus of its input.
        <div
          key={id}
          onPointerEnter={() => onPoint?.(id)}
          onFocus={() => onPoint?.(id)}
          className={clsx("flex items-center gap-2", framed ? "h-[16px] pe-[2px]" : "h-[22px]")}
          style={{ paddingInlineStart: shape === "heading" ? level * 21 : framed ? 2 + level * 17 : 4 + level * 21 }}
        >
          {shape === "heading" ? (
            caption
          ) : (
            <Tick
              shape={shape}
              ticked={ticked}
              enabled={enabled}
              group={shape === "radio" ? `${name}-${parentOf(rows, index, level)}` : undefined}
              onChange={onChange && ((next) => onChange(id, next))}
              className="min-w-0 flex-1"
            >
              {caption}
            </Tick>
          )}
          {detail}
        </div>
      ))}
    </fieldset>
  );
}
