import { type KeyboardEvent, type ReactNode, useId, useState } from "react";
import type { Insertion } from "./insertions";

type ListProps = {
  id: string;
  found: readonly Insertion[];
  active: number;
  onActive(index: number): void;
  onPick(text: string): void;
};

type Listing = {
  list: ListProps;
  /** For the box in which people type. */
  aria: { "aria-controls": string; "aria-activedescendant": string | undefined };
  onKeyDown(event: KeyboardEvent): void;
};

/** Lets the arrow keys and Enter work a list while the focus stays in a text box. */
export function useListing(
  found: readonly Insertion[],
  query: string,
  first: number,
  onPick: ListProps["onPick"],
): Listing {
  const id = useId();
  const [moved, setMoved] = useState<{ query: string; index: number }>();
  const active = moved?.query === query ? moved.index : first;
  const onActive = (index: number): void => setMoved({ query, index });

  function onKeyDown(event: KeyboardEvent): void {
    const next = { ArrowDown: active + 1, ArrowUp: Math.max(active, 0) - 1 + found.length }[event.key];
    const picked = event.key === "Enter" ? found[active] : undefined;
    if (event.nativeEvent.isComposing || found.length === 0 || (next === undefined && !picked)) return;
    event.preventDefault();
    event.stopPropagation();
    if (picked) {
      setMoved(undefined);
      onPick(picked.text);
    } else if (next !== undefined) {
      onActive(next % found.length);
      document.getElementById(`${id}-${next % found.length}`)?.scrollIntoView({ block: "nearest" });
    }
  }

  const aria = { "aria-controls": id, "aria-activedescendant": found[active] && `${id}-${active}` };
  return { list: { id, found, active, onActive, onPick }, aria, onKeyDown };
}

export function InsertionList({ id, found, active, onActive, onPick }: ListProps): ReactNode {
  const groups = Map.groupBy(found.entries(), ([, { group }]) => group);
  return (
    <div
      id={id}
      role="listbox"
      aria-label="Values"
      tabIndex={-1}
      className="max-h-80 min-h-0 scroll-pt-8 overflow-y-auto px-1 pb-1 empty:hidden"
    >
      {Array.from(groups, ([group, members]) => (
        <fieldset key={group} aria-label={group} className="min-w-0">
          <div aria-hidden className="eyebrow sticky top-0 bg-raised px-2.5 pt-2 pb-1">
            {group}
          </div>
          {members.map(([index, { text, label }]) => (
            <button
              key={text}
              id={`${id}-${index}`}
              type="button"
              role="option"
              tabIndex={-1}
              aria-selected={index === active}
              className="menu-item justify-between aria-selected:bg-sunken"
              onPointerMove={() => onActive(index)}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => onPick(text)}
            >
              <span className="line-clamp-2">{label}</span>
              <span className="max-w-1/2 shrink-0 truncate font-mono text-xs text-muted">{text}</span>
            </button>
          ))}
        </fieldset>
      ))}
    </div>
  );
}
