import { condition } from "../conditions/field";
import { toFileName } from "../text/file-name";
import { expandTemplate, literal } from "../text/template";
import { windowsNameFault } from "../windows-names";
import { emitStandardPage } from "../wizard/emit-page";
import { wizardPages } from "../wizard/pages";
import { isStandardPage, STANDARD_PAGE_TYPES } from "../wizard/standard-page-types";
import { keptAssetsField } from "../written/script-fields";
import { asset, rows, template, toggle, type ValuesOf, wording } from "./fields";
import { type EntryKind, error, warning } from "./kind";

export const standardPageFields = {
  shown: toggle({ label: "Show this page" }, true),
  document: asset({ label: "Document", help: "Plain text or RTF." }, "document"),
  onUpgrade: toggle({ label: "Show it on upgrades too", help: "Otherwise an upgrade keeps its folder." }, false),
  group: template({ label: "Suggested folder" }),
  hint: wording({ label: "Hint", help: "Shown while the pointer is on no component." }, "text", true),
  outcomes: rows(
    { label: "Text by outcome", help: "The first whose condition holds replaces the usual text." },
    {
      outcome: {
        label: "Outcome",
        fields: { text: wording({ label: "Text" }, "text", true), condition: condition({ label: "When" }) },
      },
    },
    "Add a text",
  ),
  condition: condition({ label: "Only if" }),
  keptAssets: keptAssetsField(),
};

export type StandardPage = ValuesOf<typeof standardPageFields>;

/** An entry's id is the name of the page that it is about. */
export const standardPage: EntryKind<StandardPage> = {
  label: "Standard page",
  fields: standardPageFields,
  summary: ({ id }) => ({ title: isStandardPage(id) ? STANDARD_PAGE_TYPES[id].label : id, detail: "" }),
  fallbacks: (_item, { spec }) => ({ group: literal(toFileName(spec.product.name)) }),

  unused({ id }, { spec }) {
    const type = isStandardPage(id) ? STANDARD_PAGE_TYPES[id] : undefined;
    const applies: Record<keyof StandardPage, unknown> = {
      shown: type?.canSwitch,
      document: type?.documentDirective,
      onUpgrade: id === "folder" || (id === "startMenu" && spec.product.asWritten),
      keptAssets: type?.documentDirective,
      group: id === "startMenu",
      hint: id === "components",
      outcomes: id === "finished",
      condition: type?.canSwitch,
    };
    return (Object.keys(applies) as (keyof StandardPage)[]).filter((name) => !applies[name]);
  },

  *check({ id, shown, group, outcomes }, context) {
    const page = wizardPages(context).find(({ standard }) => standard === id);
    if (!page) return yield error("shown", "unknown-page", `Setup has no standard page named "${id}".`);
    if (!shown) return;
    if (page.lacks && page.standard && STANDARD_PAGE_TYPES[page.standard].documentDirective) {
      const fix = { title: "Switch the page off", values: { shown: false } };
      yield warning<StandardPage>("document", "no-document", "Setup skips this page until it has a document.", fix);
    }
    const names = expandTemplate(group, () => "x").split("\\");
    const fault = id === "startMenu" && names.map(windowsNameFault).find(Boolean);
    if (fault) yield error("group", "invalid-file-name", `Windows cannot hold this folder name: ${fault}.`);
    if (id === "finished" && outcomes.slice(0, -1).some((outcome) => !outcome.condition)) {
      yield warning("outcomes", "unreachable-outcome", "A text without a condition hides all that follow it.");
    }
  },

  emit: (item, context) => emitStandardPage(item, context),
};
