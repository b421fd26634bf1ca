import { clsx } from "clsx";
import { ListPlus, X } from "lucide-react";
import type { ReactNode } from "react";
import { type Condition, type Group, isGroup } from "@/spec/conditions/condition";
import type { Moment } from "@/spec/conditions/moment";
import { Button, IconButton } from "../../ui/button";
import { Select } from "../../ui/select";
import { EditorsOnly } from "../state/editing";
import { TestEditor } from "./test-editor";
import { TestMenu } from "./test-menu";

type Props = { id: string; group: Group; moment: Moment; onChange(group: Group): void; onRemove?(): void };

const MODES = [
  { value: "all", label: "All", type: "all", not: false, link: "and" },
  { value: "any", label: "Any", type: "any", not: false, link: "or" },
  { value: "none", label: "None", type: "any", not: true, link: "nor" },
  { value: "notAll", label: "Not all", type: "all", not: true, link: "and" },
] as const;

function focusSoon(id: string): void {
  requestAnimationFrame(() => document.getElementById(id)?.querySelector<HTMLElement>("input, button")?.focus());
}

export function GroupEditor({ id, group, moment, onChange, onRemove }: Props): ReactNode {
  const mode = MODES.find(({ type, not }) => type === group.type && not === group.not) ?? MODES[0];
  const isBlank = !onRemove && group.of.length === 0;

  function setMode(value: string): void {
    const { type, not } = MODES.find((each) => each.value === value) ?? mode;
    onChange({ ...group, type, not });
  }

  function add(part: Condition): void {
    onChange({ ...group, of: [...group.of, part] });
    focusSoon(`${id}-${group.of.length}`);
  }

  function editorOf(part: Condition, index: number): ReactNode {
    const shared = {
      id: `${id}-${index}`,
      moment,
      onChange: (changed: Condition): void => onChange({ ...group, of: group.of.with(index, changed) }),
      onRemove(): void {
        onChange({ ...group, of: group.of.toSpliced(index, 1) });
        focusSoon(`${id}-add`);
      },
    };
    return (
      <div key={shared.id} className="flex items-start gap-2">
        <span className="w-7 shrink-0 pt-4 text-right text-[13px] font-medium text-muted">
          {index > 0 && mode.link}
        </span>
        {isGroup(part) ? <GroupEditor {...shared} group={part} /> : <TestEditor {...shared} test={part} />}
      </div>
    );
  }

  return (
    <fieldset
      id={id}
      aria-label={onRemove ? "Group" : "Condition"}
      className={clsx(
        "grid min-w-0 flex-1 grid-cols-1 gap-2",
        onRemove && "rounded-lg border border-l-2 border-l-accent p-2",
      )}
    >
      {isBlank ? (
        <p className="pt-4 pb-1 text-center text-muted">
          Add a test, such as whether a component is chosen, what a field holds or which Windows this is.
        </p>
      ) : (
        <div className="flex items-center gap-2">
          <div className="w-26">
            <Select aria-label="How many must be true" value={mode.value} options={MODES} onChange={setMode} />
          </div>
          <span className="flex-1">of these are true</span>
          <EditorsOnly>{onRemove && <IconButton icon={X} label="Remove group" onClick={onRemove} />}</EditorsOnly>
        </div>
      )}
      {group.of.map(editorOf)}
      <EditorsOnly>
        <div id={`${id}-add`} className={clsx("flex gap-2", isBlank ? "justify-center pb-4" : "pl-9")}>
          <TestMenu moment={moment} onPick={add} />
          {!isBlank && (
            <Button
              size="small"
              variant="ghost"
              icon={ListPlus}
              onClick={() => add({ type: group.type === "all" ? "any" : "all", not: false, of: [] })}
            >
              Add a group
            </Button>
          )}
        </div>
      </EditorsOnly>
    </fieldset>
  );
}
