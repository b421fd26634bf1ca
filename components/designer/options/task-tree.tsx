import { type ReactNode, useMemo } from "react";
import { rowsOf } from "@/spec/options/choice";
import { clickDefault, plainChoice } from "@/spec/options/option-edits";
import type { TreeDrop } from "../../ui/tree/tree-props";
import { Aside, ComponentBadge } from "../files/row-parts";
import { useDesigner } from "../state/designer-context";
import { EditableTree } from "../views/editable-tree";
import { OptionLabel, TickBox } from "./option-row";
import { dropTasks, type TaskRow } from "./task-rows";

const idOf = ({ id }: TaskRow): string => id;
const nameOf = ({ text }: TaskRow): string => text;
const childrenOf = ({ children }: TaskRow): TaskRow[] => children;
const always = (): boolean => true;
const canDrop = ({ parent }: TreeDrop<TaskRow>): boolean => !parent?.type.startsWith("shortcut");

type Props = { roots: TaskRow[]; selected: string | undefined; onSelect(row: TaskRow): void };

export function TaskTree({ roots, selected, onSelect }: Props): ReactNode {
  const { spec, context, edit } = useDesigner();
  const boxes = useMemo(
    () => new Map(rowsOf(plainChoice("tasks", "", { ...context, spec })).map((row) => [row.id, row])),
    [spec, context],
  );

  function toggle({ type, id }: TaskRow): void {
    if (type === "task") edit(...clickDefault("tasks", "", id, { ...context, spec }));
    else
      edit({ type: "update", list: "shortcuts", id, values: { offer: boxes.get(id)?.ticked ? "unticked" : "ticked" } });
  }

  function renderRow(row: TaskRow): ReactNode {
    const box = boxes.get(row.id);
    if (!box) return <span className="truncate font-semibold">{row.text}</span>;
    return (
      <>
        <TickBox row={box} label={`${row.text}: Ticked at first`} onClick={() => toggle(row)} />
        {row.type === "task" ? (
          <OptionLabel list="tasks" option={row.task} />
        ) : (
          <span className="truncate">{row.text}</span>
        )}
        {row.type === "task" && <ComponentBadge id={row.task.component} />}
        <Aside>
          <span className="font-mono">{box.name}</span>
        </Aside>
      </>
    );
  }

  return (
    <EditableTree
      label="Tasks"
      className="min-h-0 flex-1"
      ordered
      dragKind="tasks"
      canDrag={({ type }) => type === "task"}
      opensAtFirst={always}
      selected={selected === undefined ? [] : [selected]}
      onSelect={(_ids, [row]) => row && onSelect(row)}
      onDrop={(drop) => edit(...dropTasks(drop.cargo.ids, drop, spec))}
      {...{ roots, idOf, nameOf, childrenOf, canDrop, renderRow }}
    />
  );
}
