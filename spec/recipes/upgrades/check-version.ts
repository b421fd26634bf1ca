import { type Choice, choice, type Field } from "../../kinds/fields";
import { warning } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { isVersion } from "../../text/compare-versions";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { checkUninstaller } from "./needs-uninstaller";

type Outcome = "install" | "ask" | "refuse";

const OUTCOMES: [Choice<Outcome>, ...Choice<Outcome>[]] = [
  { value: "install", label: "Install" },
  { value: "ask", label: "Ask first" },
  { value: "refuse", label: "Refuse" },
];

const CASES = ["older", "same", "newer", "unknown"] as const;

function outcome(label: string, initial: Outcome): Field<Outcome> {
  return { ...choice({ label }, OUTCOMES), initial };
}

export const checkVersion: Recipe = defineRecipe({
  label: "Refuse a downgrade",
  help: "Compares the installed version with this one, then installs, asks or refuses.",
  area: "Upgrades",
  keywords: "compare version older newer same reinstall already installed pre-release",
  notes: [
    "Parts compare as numbers: 1.10 is above 1.9, and 1.2 is 1.2.0. A pre-release such as 2.0-rc.1 comes before 2.0.",
    "An install in Setup's own scope counts first, then one for everyone, then one for the current user.",
    "A refusal comes before the wizard opens, with exit code 1.",
  ],
  presets: [
    {
      label: "Ask before reinstalling",
      help: "Asks first if this version or a newer one is installed.",
      values: { same: "ask", newer: "ask" },
    },
  ],
  isEarly: true,
  isSingle: true,
  fields: {
    older: outcome("If an older version is installed", "install"),
    same: outcome("If this version is installed", "install"),
    newer: outcome("If a newer version is installed", "refuse"),
    unknown: outcome("If its version cannot be read", "install"),
    silently: choice({ label: "In place of asking, a silent install" }, [
      { value: "refuse", label: "Refuses" },
      { value: "install", label: "Installs" },
    ]),
  },
  example: {},
  unused: (item) => (CASES.some((name) => item[name] === "ask") ? [] : ["silently"]),
  title: ({ newer }) => (newer === "refuse" ? "" : "Check the installed version"),
  detail: ({ older, same, newer }) => `Older: ${older} · same: ${same} · newer: ${newer}`,

  *check(_item, context) {
    const { version } = context.spec.product;
    if (version.trim() !== "" && !isVersion(version)) {
      yield warning("unknown", "incomparable-version", `"${version}" starts with no number, so it cannot be compared.`);
    }
    yield* checkUninstaller(context);
  },

  *emit(item, context) {
    const { older, same, newer, unknown, silently } = item;
    const decide = pascal`SsVersionRule_Check(${older}, ${same}, ${newer}, ${unknown}, ${silently === "install"});`;
    yield inPhase("start", item, context, decide);
  },
});
