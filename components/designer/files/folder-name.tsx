import { type ReactNode, useId, useState } from "react";
import { moveTargets } from "@/spec/files/target-edits";
import type { TargetNode } from "@/spec/files/target-tree";
import { fromTyped, toTyped } from "@/spec/text/template";
import { windowsNameFault } from "@/spec/windows-names";
import { storable } from "../form/control-props";
import { useDesigner } from "../state/designer-context";
import { useFilePlan } from "./use-file-plan";

function selectText(input: HTMLInputElement | null): void {
  input?.focus();
  input?.select();
}

type Props = { node: TargetNode; isNew: boolean; onRenamed(id: string): void };

/** Renames a folder on the PC, together with all that lands in it. That happens at once, when the name is done. */
export function FolderName({ node, isNew, onRenamed }: Props): ReactNode {
  const { spec, edit } = useDesigner();
  const plan = useFilePlan();
  const id = useId();
  const [typed, setTyped] = useState(toTyped(node.name));
  const fault = typed === "" ? "it is empty" : windowsNameFault(typed.replace(/\{[^}]*\}/g, "x"));

  function rename(): void {
    const [into, name] = [node.path.slice(0, -node.name.length - 1), fromTyped(typed)];
    if (fault || name === node.name) return;
    edit(...moveTargets([{ node, into, name }], plan, spec.folders));
    onRenamed(`${into}\\${name}`.toLowerCase());
  }

  return (
    <div className="grid gap-1.5">
      <label htmlFor={id} className="font-medium">
        Folder name
      </label>
      <input
        id={id}
        ref={isNew ? selectText : undefined}
        className="control"
        value={typed}
        aria-invalid={fault !== undefined}
        onChange={({ target }) => setTyped(storable(target.value))}
        onBlur={rename}
        onKeyDown={({ key }) => key === "Enter" && rename()}
      />
      {fault && <p className="text-[13px] text-danger">A folder cannot have this name: {fault}.</p>}
    </div>
  );
}
