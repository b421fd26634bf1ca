import type { ReactNode } from "react";
import { isKeyEntry } from "@/spec/kinds/registry-value";
import type { RegistryEntry } from "@/spec/registry/survey";
import { useDesigner } from "../state/designer-context";
import { EditableTree } from "../views/editable-tree";
import type { Registry } from "./use-registry";
import { CARGO, type RegistryDrops } from "./use-registry-drops";
import { COLUMNS, ValueRow, valueName } from "./value-row";

const NONE: RegistryEntry[] = [];
const SHAPE = {
  idOf: ({ id }: RegistryEntry): string => id,
  nameOf: valueName,
  childrenOf: (): RegistryEntry[] => NONE,
  canDrag: (entry: RegistryEntry): boolean => !isKeyEntry(entry),
};

function emptyWords({ key, search }: Registry): [title: string, text: string] {
  if (search.trim() !== "") return ["Nothing found", "No key, name or data holds this text."];
  if (key.key === "") return ["A root holds only keys", "Add a key, or paste a path into the address bar."];
  return ["No values in this key", "Add a value, or drag in a preset from below. Uninstalling removes them again."];
}

export function ValueList({ registry, drops }: { registry: Registry; drops: RegistryDrops }): ReactNode {
  const { navigation, canEdit } = useDesigner();
  const { key, shown, selected, search } = registry;
  const [title, text] = emptyWords(registry);
  return (
    <div className="relative flex min-w-0 flex-1 flex-col text-[13px]">
      <div
        aria-hidden
        className="flex h-7 shrink-0 items-center gap-1.5 border-b pr-3 pl-2 text-xs text-muted *:first:ml-2"
      >
        <span className={COLUMNS.name}>{search.trim() === "" ? "Name" : `${shown.length} found`}</span>
        <span className={COLUMNS.type}>Type</span>
        <span>Data</span>
      </div>
      <EditableTree
        {...SHAPE}
        key={search === "" ? key.id : "found"}
        label="Values"
        roots={shown}
        renderRow={(entry) => <ValueRow entry={entry} registry={registry} />}
        multiple
        selected={selected.map(({ id }) => id)}
        onSelect={registry.select}
        onActivate={({ id }) => navigation.reveal({ list: "registry", id, name: "data" })}
        dragKind={CARGO.value}
        canDrop={(drop) => search === "" && drops.canDrop(drop, key)}
        onDrop={(drop) => drops.drop(drop, key)}
        className="min-h-0 flex-1"
      />
      {shown.length === 0 && (
        <div className="pointer-events-none absolute inset-0 grid place-content-center gap-1 p-8 text-center">
          <p className="text-sm font-semibold">{title}</p>
          {canEdit && <p className="max-w-72 text-balance text-muted">{text}</p>}
        </div>
      )}
    </div>
  );
}
