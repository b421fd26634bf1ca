import { ArrowRight, ListChecks } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import type { FieldRef } from "@/spec";
import { changeOf } from "@/spec";
import { optionTree } from "@/spec/options/option-tree";
import { fromTyped } from "@/spec/text/template";
import { Button } from "../../ui/button";
import { DragArea } from "../../ui/drag/drag-area";
import { storable } from "../form/control-props";
import { KindForm } from "../form/kind-form";
import { useDesigner } from "../state/designer-context";
import { Locked } from "../state/editing";
import { EmptyCard, Page } from "../views/page";
import { SidePanel } from "../views/side-panel";
import { OptionInspector } from "./option-inspector";
import { type TaskRow, taskRows } from "./task-rows";
import { TaskTree } from "./task-tree";
import { useOptionActions } from "./use-option-actions";

/** For rows that are no task: a heading, or what shortcuts add. */
function OtherInspector({ row }: { row: TaskRow }): ReactNode {
  const { spec, edit, navigation } = useDesigner();
  if (row.type === "heading") {
    const rename = (typed: string): void =>
      edit(...row.children.map(({ id }) => changeOf({ list: "tasks", id }, { heading: fromTyped(storable(typed)) })));
    return (
      <SidePanel title="Heading">
        <label className="grid gap-1.5 font-medium">
          Text
          <Locked>
            <input
              // An undo changes the text under the box.
              key={row.id + row.text}
              className="control font-normal"
              defaultValue={row.text}
              onBlur={({ target }) => target.value !== row.text && rename(target.value)}
              onKeyDown={({ key, currentTarget }) => key === "Enter" && currentTarget.blur()}
            />
          </Locked>
        </label>
      </SidePanel>
    );
  }
  const item = spec.shortcuts.find(({ id }) => id === row.id);
  return (
    <SidePanel title="Shortcut's box">
      <div className="grid grid-cols-1 gap-4">
        <p className="text-muted">A shortcut that people can decline adds its own box below your tasks.</p>
        {item && (
          <KindForm
            key={item.id}
            owner={{ list: "shortcuts", id: item.id }}
            item={item}
            only={["offer", "component", "condition"]}
          />
        )}
        <Button
          icon={ArrowRight}
          onClick={() => (item ? navigation.reveal({ list: "shortcuts", id: item.id }) : navigation.open("shortcuts"))}
        >
          Open in Shortcuts
        </Button>
      </div>
    </SidePanel>
  );
}

export function TasksView(): ReactNode {
  const { spec, context, navigation } = useDesigner();
  const { revealed, selected } = navigation;
  const rows = useMemo(() => taskRows({ ...context, spec }), [spec, context]);
  // Other rows are no entries of this view, so they stay selected only until a task is revealed.
  const [picked, setPicked] = useState<{ id: string; since?: FieldRef }>();
  const other = rows
    .flatMap((row) => [row, ...row.children])
    .find(({ id }) => id === picked?.id && picked.since === revealed);
  const { byId, roots } = optionTree(spec.tasks);
  const task = other ? undefined : (byId.get(selected.tasks ?? "") ?? roots[0])?.entry;
  const { add, addInside, duplicate, remove } = useOptionActions("tasks", task);
  const isEmpty = rows.length === 0;
  const addButton = (
    <Button {...(isEmpty ? { variant: "primary" } : { size: "small" })} icon={add.icon} onClick={add.run}>
      {add.label}
    </Button>
  );

  return (
    <Page
      fullWidth={!isEmpty}
      title="Tasks"
      intro="Extra steps that people can tick."
      editActions={!isEmpty && addButton}
      aside={
        other ? (
          <OtherInspector row={other} />
        ) : (
          task && <OptionInspector list="tasks" item={task} commands={[addInside, duplicate, remove]} />
        )
      }
    >
      {isEmpty ? (
        <EmptyCard icon={ListChecks} title="No tasks yet" action={addButton}>
          A task offers a choice, such as opening a file type. Name it in the condition of a registry value, a file or a
          run step.
        </EmptyCard>
      ) : (
        <DragArea>
          <div className="flex min-h-0 flex-1 flex-col bg-surface">
            <div className="flex h-10 shrink-0 items-center justify-between border-b px-4">
              <h2 className="font-medium">As people see them at first</h2>
              <span className="text-xs text-muted">Name for /TASKS=</span>
            </div>
            <TaskTree
              roots={rows}
              selected={other?.id ?? task?.id}
              onSelect={({ type, id }) =>
                type === "task" ? navigation.reveal({ list: "tasks", id }) : setPicked({ id, since: revealed })
              }
            />
          </div>
        </DragArea>
      )}
    </Page>
  );
}
