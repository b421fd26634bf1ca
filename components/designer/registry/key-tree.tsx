import { clsx } from "clsx";
import { Database, Folder, FolderOpen } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import type { Severity } from "@/compiler/diagnostics/diagnostic";
import { keyId } from "@/spec/registry/keys";
import { ancestorIds, type KeyNode, pathOf } from "@/spec/registry/tree";
import { SeverityIcon } from "../../ui/severity-icon";
import { useDesigner } from "../state/designer-context";
import { EditableTree } from "../views/editable-tree";
import { RenameBox } from "./rename-box";
import type { Registry } from "./use-registry";
import type { RegistryActions } from "./use-registry-actions";
import { CARGO, type RegistryDrops } from "./use-registry-drops";

const SHAPE = {
  idOf: ({ id }: KeyNode): string => id,
  nameOf: ({ name }: KeyNode): string => name,
  childrenOf: ({ children }: KeyNode): KeyNode[] => children,
  opensAtFirst: (_node: KeyNode, depth: number): boolean => depth < 3,
  canDrag: ({ key, total }: KeyNode): boolean => key !== "" && total > 0,
};

/** The worst problem of each key's own entries. */
function useKeyProblems(): Map<string, Severity> {
  const { spec, problems } = useDesigner();
  return useMemo(() => {
    const faulty = problems.flatMap(({ field, severity }) =>
      field && "list" in field && field.list === "registry" ? [{ id: field.id, severity }] : [],
    );
    const entries = new Map(faulty.length > 0 ? spec.registry.map((entry) => [entry.id, entry]) : []);
    const worst = new Map<string, Severity>();
    for (const { id, severity } of faulty.toReversed()) {
      const entry = entries.get(id);
      if (entry) worst.set(keyId(pathOf(entry, spec)), severity);
    }
    return worst;
  }, [spec, problems]);
}

type Props = { registry: Registry; actions: RegistryActions; drops: RegistryDrops };

export function KeyTree({ registry, actions, drops }: Props): ReactNode {
  const { tree, key, renaming } = registry;
  const problems = useKeyProblems();

  function renderRow(node: KeyNode): ReactNode {
    const Icon = node.key === "" ? Database : node === key ? FolderOpen : Folder;
    const severity = problems.get(node.id);
    return (
      <>
        <Icon aria-hidden className={clsx("size-4 shrink-0", node.total > 0 ? "text-accent-ink" : "text-muted")} />
        {renaming === node.id ? (
          <RenameBox
            name={node.name}
            onRename={(typed) => actions.renameKey(node, typed)}
            onEnd={() => registry.setRenaming(undefined)}
          />
        ) : (
          <span
            title={
              node.id === "hka" ? "HKEY_LOCAL_MACHINE in an install for everyone, else HKEY_CURRENT_USER" : node.name
            }
            className={clsx("flex-1 truncate", node.total === 0 && "text-muted")}
          >
            {node.name}
          </span>
        )}
        {severity && <SeverityIcon severity={severity} />}
        {node.entries.length > 0 && <span className="text-xs text-muted tabular-nums">{node.entries.length}</span>}
      </>
    );
  }

  return (
    <EditableTree
      {...SHAPE}
      label="Keys"
      roots={tree.roots}
      renderRow={renderRow}
      selected={[key.id]}
      reveal={ancestorIds(key)}
      onSelect={(_ids, [node]) => node && registry.openKey(node)}
      dragKind={CARGO.key}
      canDrop={(drop) => (drop.parent ? drops.canDrop(drop, drop.parent) : drop.cargo.kind === CARGO.preset)}
      onDrop={(drop) => drops.drop(drop, drop.parent ?? (tree.roots[0] as KeyNode))}
      className="w-[37%] max-w-96 shrink-0 border-r text-[13px]"
    />
  );
}
