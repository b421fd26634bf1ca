import { clsx } from "clsx";
import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { ConfigurationEntry } from "@/spec/configurations/choose";
import { configure, installerName } from "@/spec/configurations/configure";
import { fixedVariables } from "@/spec/configurations/fixed-values";
import { configurationFields } from "@/spec/kinds/configuration";
import { IconButton } from "../../ui/button";
import { ProblemList } from "../frame/problem-list";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly, Locked } from "../state/editing";
import { fieldDomId } from "../state/places";
import { useRemoval } from "../state/use-removal";
import { MATRIX_NOTES, type Setting, SettingCell, ValueCell } from "./matrix-cells";

const SETTINGS: Setting[] = ["architecture", "mainProgram", "suffix", "versionSuffix"];

type RowProps = { title: string; help?: string; divides?: boolean; cell(configuration: ConfigurationEntry): ReactNode };

function MatrixRow({ title, help, divides, cell }: RowProps): ReactNode {
  const { configurations } = useDesigner().spec;
  return (
    <tr className={divides ? "border-t *:pt-2.5" : undefined}>
      <th
        scope="row"
        title={help}
        className={clsx(
          "sticky left-0 z-10 w-36 bg-surface pr-2 pb-2.5 pl-4 text-left",
          "text-[13px] leading-tight font-medium wrap-anywhere",
        )}
      >
        {title}
      </th>
      {configurations.map((configuration) => (
        <td key={configuration.id} className="relative w-40 pr-2.5 pb-2.5 text-[13px]">
          <Locked>{cell(configuration)}</Locked>
        </td>
      ))}
    </tr>
  );
}

/** A column for each configuration, and a row for each thing that one can set. */
export function ConfigurationMatrix(): ReactNode {
  const { spec, problems } = useDesigner();
  const remove = useRemoval();
  const fixed = fixedVariables(spec);
  const shown = problems.filter(
    ({ field }) =>
      field &&
      "list" in field &&
      (field.list === "configurations" || (field.name === "value" && fixed.some(({ id }) => id === field.id))),
  );
  return (
    <div className="card overflow-hidden">
      <div className="scroll-pl-36 overflow-x-auto pt-3">
        <table aria-label="Configurations" className="w-full table-fixed">
          <tbody>
            <MatrixRow
              title="Name"
              cell={(configuration) => (
                <div
                  id={fieldDomId({ list: "configurations", id: configuration.id, name: "values" })}
                  tabIndex={-1}
                  className="flex items-center gap-1 font-semibold"
                >
                  <SettingCell configuration={configuration} name="name" />
                  <EditorsOnly>
                    <IconButton
                      icon={Trash2}
                      label={`Delete ${configuration.name}`}
                      onClick={() => remove([{ list: "configurations", id: configuration.id }])}
                    />
                  </EditorsOnly>
                </div>
              )}
            />
            {SETTINGS.map((name) => (
              <MatrixRow
                key={name}
                title={configurationFields[name].label}
                help={configurationFields[name].help}
                cell={(configuration) => <SettingCell configuration={configuration} name={name} />}
              />
            ))}
            {fixed.map((variable, index) => (
              <MatrixRow
                key={variable.id}
                title={variable.name || "Unnamed"}
                divides={index === 0}
                cell={(configuration) => <ValueCell configuration={configuration} variable={variable} />}
              />
            ))}
            <MatrixRow
              title="Installer"
              divides
              cell={({ id }) => (
                <span className="text-xs text-muted wrap-anywhere">
                  {installerName(configure(spec, { configuration: id }))}.exe
                </span>
              )}
            />
          </tbody>
        </table>
      </div>
      <div id={MATRIX_NOTES} className="border-t">
        {shown.length > 0 ? (
          <ProblemList problems={shown} />
        ) : (
          <p className="px-4 py-2.5 text-[13px] text-muted">
            To keep a file rule or an entry to one configuration, say so under its “Only if”. The other installers then
            leave it out.
          </p>
        )}
      </div>
    </div>
  );
}
