import { clsx } from "clsx";
import { Command } from "cmdk";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Test } from "@/spec/conditions/condition";
import type { Moment } from "@/spec/conditions/moment";
import { hasWords, wordsOf } from "@/spec/search";
import { Button } from "../../ui/button";
import { PickerPopover } from "../../ui/picker-popover";
import { useDesigner } from "../state/designer-context";
import { testOffers } from "./test-offers";

type Props = { moment: Moment; onPick(test: Test): void };

function TestList({ moment, onPick }: Props): ReactNode {
  const { spec } = useDesigner();
  const [query, setQuery] = useState("");
  const words = wordsOf(query);
  const groups = testOffers(spec, moment)
    .map(([heading, offers]) => ({
      heading,
      offers: offers.filter(({ label, help }) => hasWords(`${label} ${help}`, words)),
    }))
    .filter(({ offers }) => offers.length > 0);
  return (
    <Command label="Search tests" shouldFilter={false} loop className="flex min-h-0 flex-col">
      <Command.Input
        value={query}
        onValueChange={setQuery}
        placeholder="Search tests"
        className="w-full border-b px-3.5 py-2.5 outline-none"
      />
      <Command.List label="Tests" className="max-h-96 min-h-0 scroll-py-8 overflow-y-auto p-1">
        {groups.map(({ heading, offers }) => (
          <Command.Group key={heading} heading={<span className="eyebrow block px-2.5 pt-2 pb-1">{heading}</span>}>
            {offers.map(({ label, help, test, isTooEarly }) => (
              <Command.Item
                key={label}
                value={`${heading} ${label}`}
                disabled={isTooEarly}
                className={clsx(
                  "menu-item justify-between",
                  "aria-disabled:cursor-default aria-disabled:opacity-60 aria-selected:bg-sunken",
                )}
                onSelect={() => onPick(test)}
              >
                <span className="shrink-0">{label}</span>
                <span className="truncate text-xs text-muted">{isTooEarly ? "Not known yet at this point" : help}</span>
              </Command.Item>
            ))}
          </Command.Group>
        ))}
      </Command.List>
      {groups.length === 0 && <p className="px-3.5 pb-3 text-muted">No test is called that.</p>}
    </Command>
  );
}

export function TestMenu({ moment, onPick }: Props): ReactNode {
  const button = (
    <Button size="small" icon={Plus}>
      Add a test
    </Button>
  );
  return (
    <PickerPopover label="Add a test" button={button} align="start" onPick={onPick}>
      {(pick) => <TestList moment={moment} onPick={pick} />}
    </PickerPopover>
  );
}
