import { Braces } from "lucide-react";
import { type ReactNode, useState } from "react";
import { IconButton } from "../../ui/button";
import { PickerPopover } from "../../ui/picker-popover";
import { InsertionList, useListing } from "./insertion-list";
import type { Takes } from "./insertions";
import { useInsertions } from "./use-insertions";

type Props = { takes: Takes; onPick(text: string): void };

function Search({ takes, onPick }: Props): ReactNode {
  const [query, setQuery] = useState("");
  const found = useInsertions(takes, query);
  const { list, aria, onKeyDown } = useListing(found, query, 0, onPick);
  return (
    <>
      <input
        {...aria}
        role="combobox"
        aria-expanded={found.length > 0}
        aria-label="Constants"
        placeholder="Search"
        className="w-full border-b px-3.5 py-2.5 outline-none"
        value={query}
        onChange={(event) => setQuery(event.target.value)}
        onKeyDown={onKeyDown}
      />
      <InsertionList {...list} />
      <p className="border-t px-3.5 py-2 text-xs text-muted">
        {found.length === 0 ? "Nothing found." : "Search to find more. Typing { in a field opens this list too."}
      </p>
    </>
  );
}

export function InsertionPicker({ takes, onPick }: Props): ReactNode {
  const label = "Insert a constant";
  return (
    <PickerPopover label={label} button={<IconButton icon={Braces} label={label} />} align="end" onPick={onPick}>
      {(pick) => <Search takes={takes} onPick={pick} />}
    </PickerPopover>
  );
}
