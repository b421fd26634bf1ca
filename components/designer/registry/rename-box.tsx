import { type ReactNode, useEffect, useRef } from "react";
import { storable } from "../form/control-props";

type Props = { name: string; onRename(typed: string): void; onEnd(): void };

/** A name being typed in a tree's row. Enter or leaving takes it, and Escape does not. */
export function RenameBox({ name, onRename, onEnd }: Props): ReactNode {
  const box = useRef<HTMLInputElement>(null);
  useEffect(() => {
    box.current?.focus();
    box.current?.select();
  }, []);
  return (
    <input
      ref={box}
      aria-label="New name"
      defaultValue={name}
      autoComplete="off"
      spellCheck={false}
      className="h-6 w-full min-w-0 rounded border border-accent bg-surface px-1 outline-none"
      onBlur={({ target }) => {
        onEnd();
        if (target.value !== name) onRename(storable(target.value));
      }}
      onKeyDown={(event) => {
        if ((event.key !== "Enter" && event.key !== "Escape") || event.nativeEvent.isComposing) return;
        event.preventDefault();
        if (event.key === "Escape") event.currentTarget.value = name;
        event.currentTarget.closest<HTMLElement>("[role=tree]")?.focus();
      }}
    />
  );
}
