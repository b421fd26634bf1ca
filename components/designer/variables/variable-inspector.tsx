import { CopyPlus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { changeOf, type Spec } from "@/spec";
import { color } from "@/spec/kinds/fields";
import { variableFields } from "@/spec/kinds/variable";
import { freeName } from "@/spec/variables/check-value";
import { FieldRow } from "../form/field-row";
import { KindForm } from "../form/kind-form";
import { UsesList } from "../form/uses-list";
import { useDesigner } from "../state/designer-context";
import { useEditCommands } from "../state/editing";
import { fieldDomId } from "../state/places";
import { useRemoval } from "../state/use-removal";
import { useEntryList } from "../views/entry-list";
import { SidePanel } from "../views/side-panel";

type Props = { variable: Spec["variables"][number] };

function FixedValue({ variable }: Props): ReactNode {
  const { problemsOf, edit } = useDesigner();
  const owner = { list: "variables", id: variable.id } as const;
  const isPlainColor = variable.type === "color" && /^(#[\da-f]{6})?$/i.test(variable.value);
  return (
    <FieldRow
      id={fieldDomId({ ...owner, name: "value" })}
      field={{ ...(isPlainColor ? color({ label: "" }) : variableFields.value), label: "Value" }}
      value={variable.value}
      problems={problemsOf(owner).filter(({ field }) => field?.name === "value")}
      onChange={(value) => edit(changeOf(owner, { value }))}
    />
  );
}

export function VariableInspector({ variable }: Props): ReactNode {
  const { spec } = useDesigner();
  const { add } = useEntryList("variables");
  const removeEntries = useRemoval();
  const owner = { list: "variables", id: variable.id } as const;
  const isFixed = variable.type !== "runtime";

  const duplicate = (): void => add({ ...variable, name: freeName(variable.name, spec), switch: "" });

  const remove = (): void => removeEntries([owner]);

  const commands = [
    { label: "Duplicate", icon: CopyPlus, keys: ["Mod+D"], run: duplicate },
    { label: "Delete", icon: Trash2, keys: ["Delete"], run: remove },
  ];
  useEditCommands(commands);
  return (
    <SidePanel title="Variable" commands={commands}>
      <div key={variable.id} className="grid grid-cols-1 gap-4">
        <KindForm owner={owner} item={variable} only={isFixed ? ["name", "type"] : undefined} />
        {isFixed && (
          <div className="grid grid-cols-2">
            <FixedValue variable={variable} />
          </div>
        )}
        {isFixed && <UsesList entry={owner} />}
      </div>
    </SidePanel>
  );
}
