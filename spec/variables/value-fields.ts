import { rows, template, text, toggle, type ValuesOf, variableName } from "../kinds/fields";
import { SOURCES } from "./sources";

/** What fields and variables have in common. A switch wins, then memory, then the sources, then `value`. */
export const valueFields = {
  name: variableName({ label: "Name", help: "Insert it anywhere as {var:Name}." }),
  value: template({ label: "Default" }),
  sources: rows(
    { label: "Look it up first", help: "The first that gives a value wins.", group: "Where it comes from" },
    SOURCES,
    "Add a source",
  ),
  switch: text({ label: "Command-line switch", help: "Such as Port, for /Port=8080.", group: "Where it comes from" }),
  remember: toggle({ label: "Remember it for upgrades", group: "Where it comes from" }, true),
};

export type NamedValueFields = ValuesOf<typeof valueFields>;
