import { type ReactNode, useId, useState, type WheelEvent } from "react";
import { type Condition, type Group, isGroup } from "@/spec/conditions/condition";
import { describeCondition } from "@/spec/conditions/describe-condition";
import type { Moment } from "@/spec/conditions/moment";
import { Button } from "../../ui/button";
import { Dialog } from "../../ui/dialog";
import { CloseDialog } from "../code/function-control";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly, Locked } from "../state/editing";
import { GroupEditor } from "./group-editor";

type Props = {
  title: string;
  none: string;
  condition: Condition | null;
  moment: Moment;
  onClose(condition: Condition | null): void;
};

function asGroup(condition: Condition | null): Group {
  return condition && isGroup(condition) ? condition : { type: "all", not: false, of: condition ? [condition] : [] };
}

/** Without empty groups, and without a group around a single test. */
function tidied(condition: Condition): Condition | null {
  if (!isGroup(condition)) return condition;
  const of = condition.of.flatMap((part) => tidied(part) ?? []);
  const [only] = of;
  if (!only) return null;
  return of.length > 1 ? { ...condition, of } : { ...only, not: only.not !== condition.not };
}

/** A dialog blocks scrolling outside itself, which is where the lists of its pickers are. */
function letPickersScroll({ currentTarget, target, nativeEvent }: WheelEvent): void {
  if (!currentTarget.contains(target as Node)) nativeEvent.stopImmediatePropagation();
}

/** All changes are one undo step. They are kept however it is closed, unless they are discarded. */
export function ConditionDialog({ title, none, condition, moment, onClose }: Props): ReactNode {
  const { context, canEdit } = useDesigner();
  const id = useId();
  const [draft, setDraft] = useState(() => asGroup(condition));
  const result = canEdit ? tidied(draft) : condition;
  const footer = (
    <>
      <output aria-label="In words" className="line-clamp-2 flex-1 text-[13px] text-muted wrap-anywhere">
        {result ? describeCondition(result, context) : none}
      </output>
      <EditorsOnly>
        {condition && (
          <Button variant="ghost" onClick={() => onClose(null)}>
            Remove condition
          </Button>
        )}
        <Button onClick={() => onClose(condition)}>Discard changes</Button>
      </EditorsOnly>
      <Button variant="primary" onClick={() => onClose(result)}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog wide title={`${title}…`} footer={footer} onClose={() => onClose(result)}>
      <div onWheel={letPickersScroll}>
        <CloseDialog value={() => onClose(result)}>
          <Locked>
            <GroupEditor id={id} group={draft} moment={moment} onChange={setDraft} />
          </Locked>
        </CloseDialog>
      </div>
    </Dialog>
  );
}
