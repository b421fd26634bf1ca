import { clsx } from "clsx";
import { RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { changeOf, type Spec } from "@/spec";
import type { ConfigurationEntry } from "@/spec/configurations/choose";
import { configurationFields } from "@/spec/kinds/configuration";
import { newId } from "@/spec/kinds/fields";
import { fromTyped, toTyped } from "@/spec/text/template";
import { IconButton } from "../../ui/button";
import { FieldControl } from "../form/field-control";
import { useDesigner } from "../state/designer-context";
import { fieldDomId } from "../state/places";
import { useSuggestions } from "./use-suggestions";

export type Setting = Exclude<keyof typeof configurationFields, "values">;

export const MATRIX_NOTES = "configuration-notes";

export function SettingCell({ configuration, name }: { configuration: ConfigurationEntry; name: Setting }): ReactNode {
  const { problemsOf, edit } = useDesigner();
  const owner = { list: "configurations", id: configuration.id } as const;
  const id = fieldDomId({ ...owner, name });
  const field = configurationFields[name];
  return (
    <>
      <label htmlFor={id} className="sr-only">
        {field.label} in {configuration.name}
      </label>
      <FieldControl
        id={id}
        field={field}
        value={configuration[name]}
        fallback={name === "mainProgram" ? "As the product" : ""}
        aria-describedby={MATRIX_NOTES}
        aria-invalid={problemsOf(owner).some((problem) => problem.field?.name === name)}
        onChange={(value) => edit(changeOf(owner, { [name]: value }))}
      />
    </>
  );
}

type ValueProps = { configuration: ConfigurationEntry; variable: Spec["variables"][number] };

/** Shows the variable's own value, faintly, until the configuration sets another. */
export function ValueCell({ configuration: { id, name, values }, variable }: ValueProps): ReactNode {
  const { edit, canEdit } = useDesigner();
  const own = values.find((row) => row.variable === variable.id);
  const others = values.filter((row) => row.variable !== variable.id);
  const store = (rows: typeof values): void => edit(changeOf({ list: "configurations", id }, { values: rows }));
  const { boxProps, popup } = useSuggestions("fixed", (typed) =>
    store([...others, { id: own?.id ?? newId(), type: "value", variable: variable.id, value: fromTyped(typed) }]),
  );
  return (
    <div className="relative">
      <input
        {...boxProps}
        aria-label={`${variable.name} in ${name}`}
        autoComplete="off"
        spellCheck={false}
        className={clsx("control font-mono text-[13px]", own ? "pr-9" : "border-dashed text-muted")}
        value={toTyped((own ?? variable).value)}
      />
      {own && canEdit && (
        <IconButton
          icon={RotateCcw}
          label={`Use the usual ${variable.name} in ${name}`}
          className="absolute top-1 right-1"
          onClick={() => store(others)}
        />
      )}
      {popup}
    </div>
  );
}
