import { Search } from "lucide-react";
import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import { addressOf, parseAddress } from "@/spec/registry/keys";
import { fromTyped } from "@/spec/text/template";
import { storable } from "../form/control-props";
import type { Registry } from "./use-registry";

/** The open key's path, which takes a typed or pasted one, and the search. */
export function AddressBar({ registry }: { registry: Registry }): ReactNode {
  const [draft, setDraft] = useState<string>();

  function go(typed: string): boolean {
    const path = parseAddress(fromTyped(storable(typed)));
    if (!path) return false;
    registry.openKey(path);
    setDraft(undefined);
    return true;
  }

  return (
    <div className="flex shrink-0 gap-2 border-b px-3 py-2">
      <input
        aria-label="Address"
        className="control min-h-8! flex-1 py-1! font-mono text-xs"
        autoComplete="off"
        spellCheck={false}
        value={draft ?? addressOf(registry.key)}
        onFocus={(event) => event.target.select()}
        onChange={(event) => setDraft(event.target.value)}
        onBlur={() => setDraft(undefined)}
        onPaste={(event) => go(event.clipboardData.getData("text")) && event.preventDefault()}
        onKeyDown={({ key, currentTarget }) => {
          if (key === "Escape") setDraft(undefined);
          if (key === "Enter" && !go(currentTarget.value)) {
            toast.error("Start the path with a root, such as HKEY_CURRENT_USER or HKLM.");
          }
        }}
      />
      <div className="relative w-44">
        <Search aria-hidden className="absolute top-2 left-2.5 size-4 text-muted" />
        <input
          type="search"
          aria-label="Search the registry entries"
          placeholder="Search"
          className="control min-h-8! py-1! pl-8! text-[13px]"
          value={registry.search}
          onChange={(event) => registry.setSearch(event.target.value)}
        />
      </div>
    </div>
  );
}
