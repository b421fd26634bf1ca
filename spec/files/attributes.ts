import { flagList } from "../entries/flags";
import { type Field, toggle } from "../kinds/fields";

type Attributes = Record<"readOnly" | "hidden" | "system", boolean>;

export function attributeFields(group: string): { [Name in keyof Attributes]: Field<boolean> } {
  return {
    readOnly: toggle({ label: "Read-only", group }, false),
    hidden: toggle({ label: "Hidden", group }, false),
    system: toggle({ label: "System", group }, false),
  };
}

/** The script's `Attribs` parameter. */
export function attributesParameter({ readOnly, hidden, system }: Attributes): string {
  return flagList({ readonly: readOnly, hidden, system });
}
