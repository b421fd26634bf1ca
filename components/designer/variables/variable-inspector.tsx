import { CopyPlus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { changeOf, createEntry, type Edit, type Spec } from "@/spec";
import { color } from "@/spec/kinds/fields";
import { variableFields } from "@/spec/kinds/variable";
import { freeName } from "@/spec/variables/check-value";
import { describePlace, placesOf } from "@/spec/variables/places";
import { IconButton } from "../../ui/button";
import { FieldRow } from "../form/field-row";
import { KindForm } from "../form/kind-form";
import { useCommands } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { fieldDomId, isSameOwner } from "../state/places";
import { useRemoval } from "../state/use-removal";
import { SidePanel } from "../views/page";

type Props = { variable: Spec["variables"][number] };

const MAX_USES = 30;

function Uses({ variable }: Props): ReactNode {
  const { spec, context, navigation } = useDesigner();
  const places = placesOf(spec, variable.name);
  return (
    <section aria-label="Uses" className="border-t pt-3 text-[13px]">
      <h3 className="mb-1 text-sm font-semibold">Uses</h3>
      {places.length === 0 && (
        <p className="text-muted">None yet. Type {"{"} in a path, a value or a text to insert it.</p>
      )}
      {places.slice(0, MAX_USES).map((place) => (
        <button
          key={fieldDomId(place)}
          type="button"
          className="menu-item -mx-2.5 block! truncate"
          onClick={() => navigation.reveal(place)}
        >
          {describePlace(place, context)}
        </button>
      ))}
      {places.length > MAX_USES && <p className="mt-1 text-muted">And {places.length - MAX_USES} more.</p>}
    </section>
  );
}

function FixedValue({ variable }: Props): ReactNode {
  const { problems, edit } = useDesigner();
  const owner = { list: "variables", id: variable.id } as const;
  const isPlainColor = variable.type === "color" && /^(#[\da-f]{6})?$/i.test(variable.value);
  return (
    <FieldRow
      id={fieldDomId({ ...owner, name: "value" })}
      field={{ ...(isPlainColor ? color({ label: "" }) : variableFields.value), label: "Value" }}
      value={variable.value}
      problems={problems.filter(({ field }) => isSameOwner(field, owner) && field?.name === "value")}
      onChange={(value) => edit(changeOf(owner, { value }))}
    />
  );
}

export function VariableInspector({ variable }: Props): ReactNode {
  const { spec, edit, navigation } = useDesigner();
  const removeEntries = useRemoval();
  const owner = { list: "variables", id: variable.id } as const;
  const isFixed = variable.type !== "runtime";

  function duplicate(): void {
    const entry = createEntry("variables", { ...variable, name: freeName(variable.name, spec), switch: "" });
    edit({ type: "add", list: "variables", entry });
    navigation.reveal({ list: "variables", id: entry.id, name: "name" });
  }

  function remove(): void {
    const withoutItsValues = spec.configurations.flatMap(({ id, values }): Edit[] => {
      const kept = values.filter((row) => row.variable !== variable.id);
      return kept.length < values.length ? [changeOf({ list: "configurations", id }, { values: kept })] : [];
    });
    removeEntries([owner], withoutItsValues);
  }

  useCommands([
    { label: "Duplicate the variable", icon: CopyPlus, keys: ["Mod+D"], run: duplicate },
    { label: "Delete the variable", icon: Trash2, run: remove },
  ]);

  const actions = (
    <>
      <IconButton icon={CopyPlus} label="Duplicate" onClick={duplicate} />
      <IconButton icon={Trash2} label="Delete" onClick={remove} />
    </>
  );
  return (
    <SidePanel title="Variable" actions={actions}>
      <div key={variable.id} className="grid grid-cols-1 gap-4">
        <KindForm owner={owner} item={variable} only={isFixed ? ["name", "type"] : undefined} />
        {isFixed && (
          <div className="grid grid-cols-2">
            <FixedValue variable={variable} />
          </div>
        )}
        <Uses variable={variable} />
      </div>
    </SidePanel>
  );
}
