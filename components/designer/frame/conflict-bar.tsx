import { GitMerge } from "lucide-react";
import type { ReactNode } from "react";
import type { Conflict } from "@/spec/changes/merge";
import { itemOf, kindOf } from "@/spec/parts";
import { placeOf } from "@/spec/titles";
import { valueInWords } from "@/spec/value-in-words";
import { formatCount } from "../../format";
import { Button } from "../../ui/button";
import { useDesigner } from "../state/designer-context";
import { fieldDomId } from "../state/places";

const MAX_SHOWN = 50;

function Side({ label, text, onKeep }: { label: string; text: string; onKeep(): void }): ReactNode {
  return (
    <div className="flex min-w-0 items-center gap-2 rounded-lg border bg-surface py-1 pr-1 pl-2.5">
      <span title={text} className="line-clamp-2 flex-1 wrap-anywhere">
        {text}
      </span>
      <Button size="small" onClick={onKeep}>
        {label}
      </Button>
    </div>
  );
}

function ConflictRow({ conflict }: { conflict: Conflict }): ReactNode {
  const { spec, context, navigation, resolve } = useDesigner();
  const { field, mine } = conflict;
  const item = itemOf(spec, field);
  const name = field.name ?? "";
  const inWords = (values: object): string =>
    valueInWords(kindOf(field, item).fields[name], Reflect.get(values, name), context);
  const myText = "values" in mine ? inWords(mine.values) : mine.type === "add" ? "Changed" : "Deleted";
  const theirText = !item ? "Deleted" : field.name ? inWords(item) : "Changed";
  return (
    <li className="grid grid-cols-[1fr_1.5fr_1.5fr] items-center gap-2">
      <button
        type="button"
        disabled={!item}
        className="truncate text-left font-medium not-disabled:hover:underline"
        onClick={() => navigation.reveal(field)}
      >
        {placeOf(field, context, mine.type === "add" ? mine.entry : item)}
      </button>
      <Side label="Keep mine" text={myText} onKeep={() => resolve([conflict], "mine")} />
      <Side label="Keep theirs" text={theirText} onKeep={() => resolve([conflict], "theirs")} />
    </li>
  );
}

/** Holds the author's side of each clash with another tab, until the author has chosen. */
export function ConflictBar(): ReactNode {
  const { conflicts, resolve } = useDesigner();
  if (conflicts.length === 0) return null;
  return (
    <section aria-label="Conflicts" className="shrink-0 border-b bg-caution-soft px-4 pt-2 text-[13px]">
      <div className="flex h-7 items-center gap-2">
        <GitMerge aria-hidden className="size-4 text-caution" />
        <p role="alert" className="flex-1">
          <b className="font-semibold">
            {formatCount(conflicts.length, "change")} of yours met a change from another tab.
          </b>{" "}
          Theirs is in the project until you choose.
        </p>
        {conflicts.length > 1 &&
          (["mine", "theirs"] as const).map((keep) => (
            <Button key={keep} size="small" onClick={() => resolve(conflicts, keep)}>
              Keep all of {keep}
            </Button>
          ))}
      </div>
      <ul className="grid max-h-40 gap-1.5 overflow-y-auto pt-1.5 pb-2.5">
        {conflicts.slice(0, MAX_SHOWN).map((conflict) => (
          <ConflictRow key={fieldDomId(conflict.field)} conflict={conflict} />
        ))}
      </ul>
    </section>
  );
}
