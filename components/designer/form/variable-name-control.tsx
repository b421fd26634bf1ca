import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { nameRefusal, renameEdits } from "@/spec/uses/rename";
import type { EntryRef } from "@/spec/uses/uses";
import { namedValues } from "@/spec/variables/find-variable";
import { useDesigner } from "../state/designer-context";
import { fieldDomId } from "../state/places";
import type { ControlProps } from "./control-props";
import { TextControl } from "./text-control";

function NameInput({ entry, value, onChange: _onChange, ...shared }: ControlProps & { entry: EntryRef }): ReactNode {
  const { spec, edit, latest } = useDesigner();
  const [typed, setTyped] = useState<string>();
  const name = typed?.trim() ?? value;
  const refusal = name === value ? undefined : nameRefusal(spec, entry, name);
  const refusalId = `${shared.id}-refusal`;

  function commit(): void {
    if (refusal) return;
    setTyped(undefined);
    if (name === value) return;
    latest().setRunning(false);
    edit(...renameEdits(latest().spec, entry, name));
  }
  // Selecting something else can take the input away without a blur.
  const commitOnLeaving = useEffectEvent(commit);
  useEffect(() => () => commitOnLeaving(), []);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Enter") commit();
    if (event.key === "Escape" && typed !== undefined) {
      event.preventDefault();
      setTyped(undefined);
    }
  }

  return (
    <>
      <input
        {...shared}
        {...(refusal && { "aria-invalid": true, "aria-describedby": refusalId })}
        className="control"
        autoComplete="off"
        spellCheck={false}
        value={typed ?? value}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={onKeyDown}
        onBlur={commit}
      />
      {refusal && (
        <p id={refusalId} role="alert" className="text-[13px] text-danger">
          {refusal} {value && `It stays ${value}.`}
        </p>
      )}
    </>
  );
}

/** A name changes on Enter or on leaving the field, in one step with all its uses. */
export function VariableNameControl(props: ControlProps): ReactNode {
  const { spec } = useDesigner();
  const entry = namedValues(spec)
    .map(({ list, entry: { id } }) => ({ list, id }))
    .find((owner) => fieldDomId({ ...owner, name: "name" }) === props.id);
  return entry ? <NameInput key={props.id} entry={entry} {...props} /> : <TextControl {...props} fallback="" />;
}
