import { clsx } from "clsx";
import { Binary, Folder, Hash, List, Type, X } from "lucide-react";
import type { ReactNode } from "react";
import { changeOf } from "@/spec";
import { isKeyEntry } from "@/spec/kinds/registry-value";
import type { RegistryEntry } from "@/spec/registry/survey";
import { fromTyped, toTyped } from "@/spec/text/template";
import { Badge, GateBadges } from "../entries/entry-badges";
import { useDesigner } from "../state/designer-context";
import { ProblemMark } from "../views/problem-mark";
import { RenameBox } from "./rename-box";
import type { Registry } from "./use-registry";

const TYPES = {
  string: { name: "SZ", icon: Type },
  expandsz: { name: "EXPAND_SZ", icon: Type },
  multisz: { name: "MULTI_SZ", icon: List },
  dword: { name: "DWORD", icon: Hash },
  qword: { name: "QWORD", icon: Hash },
  binary: { name: "BINARY", icon: Binary },
  raw: { name: "OTHER", icon: Binary },
  none: { name: "", icon: Folder },
};

export const COLUMNS = { name: "w-[32%] shrink-0", type: "w-18 shrink-0" };

export function valueName(entry: RegistryEntry): string {
  return isKeyEntry(entry) ? "(This key)" : toTyped(entry.name) || "(Default)";
}

/** What stands in the data column of an entry that writes no data. */
function noteOf({ action, type, onUninstall }: RegistryEntry): string | undefined {
  if (action !== "write") return "Deleted at install";
  if (type !== "none") return undefined;
  return onUninstall === "removeKey" ? "Removed whole at uninstall" : "Created, even if empty";
}

export function ValueRow({ entry, registry }: { entry: RegistryEntry; registry: Registry }): ReactNode {
  const { edit } = useDesigner();
  const owner = { list: "registry", id: entry.id } as const;
  const isWritten = entry.action === "write";
  const { name: type, icon: Icon } = isWritten ? TYPES[entry.type] : { name: "", icon: X };
  const [name, note] = [valueName(entry), noteOf(entry)];
  return (
    <>
      <span className={clsx("-ml-3.5 flex items-center gap-2", COLUMNS.name)}>
        <Icon aria-hidden className={clsx("size-3.5 shrink-0", isWritten ? "text-muted" : "text-danger")} />
        {registry.renaming === entry.id ? (
          <RenameBox
            name={toTyped(entry.name)}
            onRename={(typed) => edit(changeOf(owner, { name: fromTyped(typed) }))}
            onEnd={() => registry.setRenaming(undefined)}
          />
        ) : (
          <span title={name} className="truncate font-medium">
            {name}
          </span>
        )}
      </span>
      <span className={clsx("text-[11px] text-muted", COLUMNS.type)}>{type}</span>
      <span className={clsx("min-w-0 flex-1 truncate", note ? "text-muted italic" : "font-mono text-xs")}>
        {note ?? toTyped(entry.data).replaceAll("\n", " · ")}
      </span>
      {(entry.view === "32" || entry.view === "64") && (
        <Badge text={entry.view} title={`In the ${entry.view}-bit view`} />
      )}
      <GateBadges entry={entry} iconOnly />
      <ProblemMark owner={owner} />
    </>
  );
}
