import { rows, template, text, toggle, type ValuesOf, variableName } from "../kinds/fields";
import { SOURCE_FIELDS } from "./source-fields";

const group = "Where it comes from";

/** What fields and variables have in common. A switch wins, then memory, then the sources, then `value`. */
export const valueFields = {
  name: variableName({ label: "Name", help: "Insert it anywhere with the { } button." }),
  value: template({ label: "Default" }),
  sources: rows(
    { label: "Look it up first", help: "The first that gives a value wins over the default.", group, wide: true },
    SOURCE_FIELDS,
    "Add a source",
  ),
  switch: text({ label: "Command-line switch", help: "Such as Port, for /Port=8080.", group }),
  switchHelp: text({ label: "Help for the switch", help: "Setup shows it when started with /?.", group }),
  remember: toggle({ label: "Remember it for upgrades", group }, true),
};

export type NamedValueFields = ValuesOf<typeof valueFields>;
