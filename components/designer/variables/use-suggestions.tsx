import { Popover } from "radix-ui";
import { type ChangeEvent, type KeyboardEvent, type ReactNode, type RefObject, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { PICKER_PANEL } from "../../ui/picker-popover";
import { storable } from "../form/control-props";
import { InsertionList, useListing } from "./insertion-list";
import type { Takes } from "./insertions";
import { useInsertions } from "./use-insertions";

type Box = HTMLInputElement & HTMLTextAreaElement;

type Suggestions = {
  boxProps: {
    ref: RefObject<Box | null>;
    onChange(event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>): void;
    onKeyDown(event: KeyboardEvent): void;
  };
  /** Puts text in place of the selection. */
  insert(text: string): void;
  popup: ReactNode;
};

const OPEN_CONSTANT = /(?<!\{)\{([\w:]*)$/;

/** Makes a text box suggest fields, variables and constants once `{` is typed. */
export function useSuggestions(takes: Takes, onType: (typed: string) => void): Suggestions {
  const box = useRef<Box>(null);
  const [begun, setBegun] = useState<{ query: string; start: number }>();
  const found = useInsertions(takes, begun?.query);
  const close = (): void => setBegun(undefined);

  function replace(text: string, start: number, end: number): void {
    const typed = box.current?.value ?? "";
    flushSync(() => onType(typed.slice(0, start) + text + typed.slice(end)));
    box.current?.focus();
    box.current?.setSelectionRange(start + text.length, start + text.length);
  }

  function complete(text: string): void {
    const start = begun?.start ?? 0;
    const [written = "{"] = /^\{[\w:]*\}/.exec(box.current?.value.slice(start) ?? "") ?? [`{${begun?.query}`];
    close();
    replace(text, start, start + written.length);
  }

  // After a lone brace nothing is chosen, so Enter still breaks the line in a piece of JSON.
  const listing = useListing(found, `${begun?.start}${begun?.query}`, begun?.query ? 0 : -1, complete);
  const isOpen = found.length > 0;

  return {
    boxProps: {
      ...(isOpen && { ...listing.aria, "aria-autocomplete": "list" }),
      ref: box,
      onChange({ target }) {
        const match = OPEN_CONSTANT.exec(target.value.slice(0, target.selectionStart ?? 0));
        setBegun(match ? { query: match[1] ?? "", start: match.index } : undefined);
        onType(storable(target.value));
      },
      onKeyDown(event) {
        listing.onKeyDown(event);
        if (/^(ArrowLeft|ArrowRight|Home|End|Tab)$/.test(event.key)) close();
      },
    },
    insert: (text) => replace(text, box.current?.selectionStart ?? 0, box.current?.selectionEnd ?? 0),
    popup: isOpen && (
      <Popover.Root open onOpenChange={close}>
        <Popover.Anchor virtualRef={box as RefObject<Box>} />
        <Popover.Portal>
          <Popover.Content
            align="start"
            sideOffset={6}
            collisionPadding={8}
            aria-label="Suggestions"
            className={PICKER_PANEL}
            onOpenAutoFocus={(event) => event.preventDefault()}
            onCloseAutoFocus={(event) => event.preventDefault()}
          >
            <InsertionList {...listing.list} />
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
    ),
  };
}
