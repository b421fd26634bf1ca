import type { ReactNode } from "react";
import { changeOf } from "@/spec";
import { registryValueFields } from "@/spec/kinds/registry-value";
import type { RegistryEntry } from "@/spec/registry/survey";
import { KindForm } from "../form/kind-form";
import { useDesigner } from "../state/designer-context";
import { Locked } from "../state/editing";
import { fieldDomId } from "../state/places";
import { HexEditor } from "./hex-editor";
import { NumberBases } from "./number-bases";

const LEADING = ["name", "type", "typeNumber", "data"];
const FOLLOWING = Object.keys(registryValueFields).filter((name) => !LEADING.includes(name));

/** An entry's form, with the editor that fits its type of data. */
export function ValueForm({ entry }: { entry: RegistryEntry }): ReactNode {
  const { edit, problemsOf } = useDesigner();
  const owner = { list: "registry", id: entry.id } as const;
  const type = entry.action === "write" ? entry.type : "none";
  const isBytes = type === "binary" || type === "raw";
  const data = { value: entry.data, onChange: (value: string): void => edit(changeOf(owner, { data: value })) };
  const fault = problemsOf(owner).find(({ field }) => field?.name === "data")?.message;
  return (
    <div className="grid grid-cols-1 gap-4">
      {entry.action !== "deleteKey" && (
        <KindForm owner={owner} item={entry} only={isBytes ? ["name", "type", "typeNumber"] : LEADING} />
      )}
      <Locked>
        {isBytes && <HexEditor {...data} id={fieldDomId({ ...owner, name: "data" })} fault={fault} />}
        {(type === "dword" || type === "qword") && <NumberBases {...data} digits={type === "dword" ? 8 : 16} />}
      </Locked>
      <KindForm owner={owner} item={entry} only={FOLLOWING} />
    </div>
  );
}
