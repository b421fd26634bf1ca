import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { changeOf } from "@/spec";
import type { Source } from "@/spec/code/script-map";
import { scriptTextFields } from "@/spec/kinds/script-text";
import { IconButton } from "../../ui/button";
import { storable } from "../form/control-props";
import { FieldControl } from "../form/field-control";
import { useShowing } from "../script/shown-owners";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly, Locked, useEditCommands } from "../state/editing";
import { fieldDomId } from "../state/places";
import { useRemoval } from "../state/use-removal";

/** The open file's name and actions. */
export function SourceBar({ source: { list, id, name } }: { source: Source }): ReactNode {
  const { spec, edit } = useDesigner();
  const owner = { list, id };
  const removeEntries = useRemoval();
  const remove = (): void => removeEntries([owner]);
  const section = list === "scriptTexts" ? spec.scriptTexts.find((each) => each.id === id)?.section : undefined;
  const sectionId = fieldDomId({ ...owner, name: "section" });
  useShowing(owner);
  useEditCommands([{ label: "Delete this file", icon: Trash2, keys: ["Delete"], run: remove }]);
  return (
    <header className="flex h-12 shrink-0 items-center gap-2 border-b pr-2.5 pl-3">
      <Locked>
        <input
          id={fieldDomId({ ...owner, name: "name" })}
          aria-label="File name"
          title="Rename"
          value={name}
          autoComplete="off"
          spellCheck={false}
          onChange={({ target }) => edit(changeOf(owner, { name: storable(target.value) }))}
          className="mr-auto h-8 w-64 min-w-16 rounded-md px-2 font-semibold enabled:hover:bg-sunken"
        />
        {section !== undefined && (
          <>
            <label htmlFor={sectionId} className="shrink-0 text-[13px] text-muted">
              {scriptTextFields.section.label}
            </label>
            <div className="w-40 min-w-0">
              <FieldControl
                id={sectionId}
                aria-describedby={`${sectionId}-help`}
                aria-invalid={false}
                field={scriptTextFields.section}
                value={section}
                onChange={(value) => edit(changeOf(owner, { section: value }))}
              />
            </div>
            <span id={`${sectionId}-help`} hidden>
              The section that is open at the text's first line.
            </span>
          </>
        )}
      </Locked>

      <EditorsOnly>
        <IconButton icon={Trash2} label="Delete this file" onClick={remove} />
      </EditorsOnly>
    </header>
  );
}
