import { type KeyboardEvent, type ReactNode, useId, useMemo, useState } from "react";
import { PickerPopover } from "./picker-popover";
import type { Option } from "./select";

const MAX_SHOWN = 100;

type ListProps = { label: string; getOptions: () => readonly Option[]; onPick: (value: string) => void };

function SearchList({ label, getOptions, onPick }: ListProps): ReactNode {
  const id = useId();
  const [query, setQuery] = useState("");
  const [active, setActive] = useState(0);
  const options = useMemo(getOptions, [getOptions]);
  const found = options.filter((option) =>
    `${option.label} ${option.help ?? ""}`.toLowerCase().includes(query.toLowerCase()),
  );
  const shown = found.slice(0, MAX_SHOWN);

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: shown.length - 1 }[event.key];
    const picked = event.key === "Enter" ? shown[active] : undefined;
    if (step === undefined && !picked) return;
    event.preventDefault();
    if (picked) onPick(picked.value);
    else if (step !== undefined && shown.length > 0) {
      const next = (active + step) % shown.length;
      setActive(next);
      document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: "nearest" });
    }
  }

  return (
    <>
      <input
        role="combobox"
        aria-expanded
        aria-label={label}
        aria-controls={id}
        aria-activedescendant={shown[active] && `${id}-${active}`}
        placeholder="Search"
        className="w-full border-b px-3.5 py-2.5 outline-none"
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
      />
      <div id={id} role="listbox" aria-label={label} className="max-h-72 min-h-0 overflow-y-auto p-1">
        {shown.map((option, index) => (
          <button
            key={option.value}
            id={`${id}-${index}`}
            type="button"
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            className="menu-item justify-between aria-selected:bg-sunken"
            onPointerMove={() => setActive(index)}
            onClick={() => onPick(option.value)}
          >
            <span className="wrap-anywhere">{option.label}</span>
            {option.help && (
              <span className="max-w-1/2 shrink-0 truncate font-mono text-xs text-muted">{option.help}</span>
            )}
          </button>
        ))}
      </div>
      {found.length === 0 && <p className="px-3.5 pb-3 text-muted">Nothing found.</p>}
      {found.length > MAX_SHOWN && <p className="border-t px-3.5 py-2 text-xs text-muted">Type to find more.</p>}
    </>
  );
}

/** A searchable list behind a button. The options are gathered only when it opens, as there can be 100,000. */
export function SearchPicker({ children, onPick, ...list }: ListProps & { children: ReactNode }): ReactNode {
  return (
    <PickerPopover label={list.label} button={children} align="end" onPick={onPick}>
      {(pick) => <SearchList {...list} onPick={pick} />}
    </PickerPopover>
  );
}
