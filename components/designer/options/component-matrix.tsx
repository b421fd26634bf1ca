import { clsx } from "clsx";
import { Package } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { assignTo } from "@/spec/files/payload-edits";
import type { Component } from "@/spec/kinds/component";
import type { Entry } from "@/spec/kinds/kind";
import { clickDefault, moveOptions, newOption } from "@/spec/options/option-edits";
import { type OptionNode, optionTree, withAncestors, withDescendants } from "@/spec/options/option-tree";
import { literal } from "@/spec/text/template";
import { formatBytes } from "../../format";
import type { TreeDrop } from "../../ui/tree/tree-props";
import { PAYLOAD_CARGO, payloadNodes, useFilePlan } from "../files/use-file-plan";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly } from "../state/editing";
import { EditableTree } from "../views/editable-tree";
import { labelOf, OptionLabel, TickBox } from "./option-row";
import { COLUMN, MatrixHeader, useTypeColumns } from "./type-columns";

/** The row for what belongs to no component. Files dropped on it are installed always. */
const EVERY_INSTALL = "Every install";

type Row = OptionNode<Entry<Component>> | typeof EVERY_INSTALL;

const list = "components";
const idOf = (row: Row): string => (row === EVERY_INSTALL ? "" : row.entry.id);
const nameOf = (row: Row): string => (row === EVERY_INSTALL ? row : labelOf(row.entry));
const childrenOf = (row: Row): Row[] => (row === EVERY_INSTALL ? [] : row.children);
const always = (): boolean => true;

function canDrop(drop: TreeDrop<Row>): boolean {
  // Files go onto a row, never between two.
  if (drop.cargo.kind === PAYLOAD_CARGO) return !("before" in drop);
  return drop.cargo.kind === list && drop.parent !== EVERY_INSTALL && drop.before !== EVERY_INSTALL;
}

type Props = { selected: string | undefined; selectedType: string | undefined; onSelect(id: string): void };

/** The tree of components, with a column for each setup type. */
export function ComponentMatrix({ selected, selectedType, onSelect }: Props): ReactNode {
  const { spec, context, edit, navigation } = useDesigner();
  const plan = useFilePlan();
  const { columns, sizes } = useTypeColumns();
  const tree = optionTree(spec.components);
  const roots = useMemo((): Row[] => [EVERY_INSTALL, ...tree.roots], [tree]);

  function drop({ cargo, parent, before }: TreeDrop<Row>): void {
    const nodes = payloadNodes(cargo.ids, plan);
    if (cargo.kind === list)
      edit(...moveOptions(list, cargo.ids, { parent: parent ? idOf(parent) : "" }, before && idOf(before)));
    else if (parent) edit(...assignTo(idOf(parent), nodes, plan));
    else {
      const name = nodes[0]?.name || "Program files";
      const entry = newOption(list, spec, { label: literal(name.charAt(0).toUpperCase() + name.slice(1)) });
      edit({ type: "add", list, entry }, ...assignTo(entry.id, nodes, plan));
      navigation.reveal({ list, id: entry.id });
    }
  }

  function renderRow(row: Row): ReactNode {
    const ids = row === EVERY_INSTALL ? [""] : withDescendants(row).map(idOf);
    const size = ids.reduce((sum, id) => sum + (sizes.get(id) ?? 0), 0);
    return (
      <>
        {row === EVERY_INSTALL ? (
          <span className="flex items-center gap-1.5 truncate text-muted">
            <Package aria-hidden className="size-4 shrink-0" /> {row}
          </span>
        ) : (
          <OptionLabel list={list} option={row.entry} />
        )}
        <span className="ml-auto flex shrink-0 items-center">
          <span className="w-16 pr-2 text-right text-xs text-muted tabular-nums">
            {size > 0 ? formatBytes(size) : "–"}
          </span>
          {columns.map(({ id, title, rows }) => (
            <span key={id} className={`${COLUMN} flex justify-center`}>
              <TickBox
                row={rows?.get(idOf(row))}
                label={`${nameOf(row)}: ${title}`}
                onClick={() => edit(...clickDefault(list, id, idOf(row), { ...context, spec }))}
              />
            </span>
          ))}
        </span>
      </>
    );
  }

  const node = tree.byId.get(selected ?? "");
  return (
    <div className="min-w-0 flex-1 overflow-x-auto">
      <div className="relative flex h-full flex-col" style={{ minWidth: 230 + 72 * columns.length }}>
        <MatrixHeader columns={columns} selected={selectedType} />
        <EditableTree
          label="Components"
          className="min-h-0 flex-1 [scrollbar-gutter:stable]"
          ordered
          dragKind={list}
          canDrag={(row) => row !== EVERY_INSTALL}
          opensAtFirst={always}
          reveal={node?.parent ? withAncestors(node.parent).map(idOf) : []}
          selected={selected === undefined ? [] : [selected]}
          onSelect={([id = ""]) => onSelect(id)}
          onDrop={drop}
          {...{ roots, idOf, nameOf, childrenOf, canDrop, renderRow }}
        />
        <EditorsOnly>
          <p className="pointer-events-none border-t px-4 py-2.5 text-[13px] text-muted">
            Drop files on a component to assign them, or below the list to make a new one.
          </p>
          {tree.roots.length === 0 && (
            <div
              className={clsx(
                "pointer-events-none absolute inset-x-6 top-28 bottom-20 grid place-content-center",
                "gap-1 rounded-xl border-2 border-dashed border-line-strong p-6 text-center",
              )}
            >
              <h3 className="text-base font-semibold">Drag a folder here to make it optional</h3>
              <p className="text-balance text-muted">
                Components are parts that people can do without, such as a manual or plug-ins.
              </p>
            </div>
          )}
        </EditorsOnly>
      </div>
    </div>
  );
}
