import { NO_PENDING_RESTART } from "../conditions/requirement-presets";
import { createEntry, type Edit } from "../edits";
import type { ListName } from "../kinds";
import type { Values } from "../kinds/fields";
import { entryKindOf, type FieldRef } from "../parts";
import type { Spec } from "../schema";
import { hasWords, wordsOf } from "../search";
import { RECIPES } from ".";
import { RECIPE_AREAS, type RecipeArea } from "./define-recipe";

/** What taking a card changes, and where the author goes on. */
export type Start = { edits: Edit[]; field: FieldRef };

export type Card = {
  label: string;
  help: string;
  area: RecipeArea;
  keywords: string;
  /** Without one, the card leads to a setting in another view. */
  type?: string;
  start(spec: Spec, before?: string): Start;
};

function adding(list: ListName, values: Partial<Values>, before?: string): Start {
  const entry = createEntry(list, values);
  const [name] = Object.entries(entryKindOf(list, entry).fields).find(([, field]) => !field.hidden) ?? [];
  return { edits: [{ type: "add", list, entry, before }], field: { list, id: entry.id, name } };
}

function recipeCards(): Card[] {
  return Object.entries(RECIPES).flatMap(([type, recipe]) =>
    [{ ...recipe, values: {} }, ...(recipe.presets ?? [])].map(({ label, help, keywords = "", values }) => ({
      label,
      help,
      area: recipe.area,
      keywords,
      type,
      start(spec: Spec, before?: string): Start {
        const present = recipe.isSingle && spec.recipes.find((entry) => entry.type === type);
        if (!present) return adding("recipes", { ...values, type }, before);
        const owner = { list: "recipes", id: present.id } as const;
        return { edits: [{ type: "update", ...owner, values }], field: owner };
      },
    })),
  );
}

/** People look for these here too, though they need no recipe. */
const SETTING_CARDS: Card[] = [
  {
    label: "Refuse while a restart is pending",
    help: "Stops Setup at its start, and says why.",
    area: "Flow",
    keywords: "reboot requirement windows update",
    start: () => adding("requirements", NO_PENDING_RESTART.values()),
  },
  {
    label: "List the steps",
    help: "Shows the wizard's pages down its side, and marks the current one.",
    area: "Flow",
    keywords: "sidebar progress",
    start: () => ({
      edits: [{ type: "set", section: "wizard", values: { stepList: true } }],
      field: { section: "wizard", name: "stepList" },
    }),
  },
  {
    label: "Describe the components",
    help: "Shows a text and a picture for the component under the pointer.",
    area: "Flow",
    keywords: "description hover tooltip",
    start({ components: [first] }) {
      const start = first
        ? { edits: [], field: { list: "components", id: first.id } as const }
        : adding("components", {});
      return { ...start, field: { ...start.field, name: "description" } };
    },
  },
];

export const CARDS: readonly Card[] = [...recipeCards(), ...SETTING_CARDS];

/** The cards that have all of the query's words, by area. */
export function findCards(query: string): { area: RecipeArea; cards: Card[] }[] {
  const words = wordsOf(query);
  const found = CARDS.filter(({ label, help, area, keywords }) =>
    hasWords(`${label} ${help} ${area} ${keywords}`, words),
  );
  const groups = RECIPE_AREAS.map((area) => ({ area, cards: found.filter((card) => card.area === area) }));
  return groups.filter(({ cards }) => cards.length > 0);
}
