import type { Values } from "../kinds/fields";
import type { Changes } from "../testing";
import type { ChoiceRow } from "./choice";

const edition = (operand: string): Values => ({ type: "value", value: "{var:Edition}", operator: "is", operand });
const rule = (type: string, lock: boolean, condition: Values): Values[] => [{ id: "rule", type, lock, condition }];
const named = (id: string, values: Values = {}): Values => ({ id, name: id, label: id, ...values });
const FULL = { types: ["full"] };

/** A product in two editions, with every sort of component and task. */
export const EDITIONS: Changes = {
  pages: [{ id: "edition", title: "Edition", after: "welcome" }],
  controls: [
    {
      type: "radio",
      page: "edition",
      name: "Edition",
      switch: "Edition",
      height: 60,
      choices: ["Home", "Pro"].map((label) => ({ id: label, type: "choice", label, value: label.toLowerCase() })),
    },
  ],
  setupTypes: [named("full"), named("small"), named("custom", { custom: true })],
  components: [
    named("games", { ...FULL, condition: edition("home") }),
    named("core", { fixed: true }),
    named("server", { ...FULL, condition: edition("pro") }),
    named("admin", { parent: "server", followsParent: false, needs: ["runtime"] }),
    named("docs", FULL),
    named("manual", { ...FULL, parent: "docs" }),
    named("api", { parent: "docs", condition: edition("pro") }),
    named("language", { parent: "docs", ...FULL }),
    named("english", { parent: "language", exclusive: true }),
    named("german", { parent: "language", exclusive: true, ...FULL }),
    // Two rows that read alike, of which only the second has a rule.
    named("runtime", { label: "Extra" }),
    named("audit", { label: "Extra", rules: rule("tick", true, edition("pro")) }),
    named("lite", { exclusive: true, types: ["small"] }),
    named("sql", { exclusive: true, ...FULL, condition: edition("pro") }),
    named("odbc", { exclusive: true, needs: ["runtime"] }),
    named("tips", { ...FULL, rules: rule("untick", false, edition("pro")) }),
    named("samples", { needs: ["manual"], rules: rule("untick", true, { type: "component", component: "odbc" }) }),
  ],
  tasks: [
    named("scores", { heading: "Games", component: "games" }),
    named("service", { heading: "System", ticked: false }),
    named("firewall", { heading: "System", ticked: false, needs: ["service"] }),
    named("types", { heading: "System", alone: true }),
    named("txt", { parent: "types" }),
    named("log", { parent: "types", ticked: false, followsParent: false }),
    named("weekly", { heading: "Updates", exclusive: true }),
    named("daily", { heading: "Updates", exclusive: true, ticked: false, needs: ["service"] }),
    named("report", { heading: "Updates", ticked: false, rules: rule("tick", true, edition("pro")) }),
  ],
  shortcuts: [{ id: "desktopicon", location: "desktop", offer: "unticked" }],
};

/** `x` for ticked, `~` for partly, `-` for not, and `!` after those that are locked. */
export function markOf({ ticked, mixed, locked }: ChoiceRow): string {
  return `${mixed ? "~" : ticked ? "x" : "-"}${locked ? "!" : ""}`;
}
