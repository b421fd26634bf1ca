import type { Condition } from "../conditions/condition";
import { gateFields } from "../conditions/field";
import type { Statement } from "../emit/statement";
import { type Fields, hidden, type ValuesOf } from "../kinds/fields";
import { type Context, type Entry, type EntryKind, error, type Finding, type Values } from "../kinds/kind";
import { unitMessages } from "../languages/unit-messages";
import { pascal } from "../pascal/code";
import { unitsNamedIn } from "../pascal/units";
import { toTyped } from "../text/template";
import { leftOutIn, type TracelessMode } from "./traceless";

export const RECIPE_AREAS = ["Upgrades", "Uninstall", "Prerequisites", "The system", "Configuration", "Flow"] as const;

export type RecipeArea = (typeof RECIPE_AREAS)[number];

const LEFT_OUT_IN: Partial<Record<RecipeArea, TracelessMode[]>> = {
  Upgrades: ["portableMode", "launcher"],
  Prerequisites: ["portableMode"],
  "The system": ["portableMode", "launcher"],
};

export type Gated = { type: string; component: string; condition: Condition | null };

export type RecipeItem<F extends Fields> = Entry<ValuesOf<F> & Gated>;

/** A card of its own in the gallery, which starts the recipe with some fields filled in. */
export type RecipePreset<V = Values> = { label: string; help: string; keywords?: string; values: Partial<V> };

type Described<V> = {
  label: string;
  /** One sentence, for its card. */
  help: string;
  area: RecipeArea;
  /** Further words that a search should find. */
  keywords: string;
  /** Plain text, with code in backticks: what happens on upgrades, silently and at uninstall, and its limits. */
  notes: readonly string[];
  presets?: readonly RecipePreset<V>[];
  /** Setup asks its condition before the wizard opens. */
  isEarly?: boolean;
  /** A project can have it only once. */
  isSingle?: boolean;
  /** The modes that leave it out, if not those that leave out its area. */
  leftOutIn?: readonly TracelessMode[];
};

type Name<F extends Fields> = keyof RecipeItem<F> & string;

export type RecipeDefinition<F extends Fields> = Described<ValuesOf<F>> & {
  fields: F;
  /** Values with which it builds without a problem, in a project whose main program is `tool.exe`. */
  example: Partial<ValuesOf<F>>;
  /** What this entry does, in a few words. It may hold constants. */
  detail(item: RecipeItem<F>, context: Context): string;
  /** What its list calls it, if not its label. */
  title?(item: RecipeItem<F>): string;
  fallbacks?(item: RecipeItem<F>, context: Context): Partial<ValuesOf<F>>;
  unused?(item: RecipeItem<F>, context: Context): Name<F>[];
  check?(item: RecipeItem<F>, context: Context): Iterable<Finding<RecipeItem<F>>>;
  emit(item: RecipeItem<F>, context: Context): Iterable<Statement<Name<F>>>;
};

export type Recipe = EntryKind & Described<Values> & { example: Values; detail(item: Entry, context: Context): string };

/** What the units that some statements name need in turn. */
function* supportOf(statements: Statement[], context: Context): Generator<Statement> {
  const code = statements.flatMap((each) => (each.section === "Code" ? [each.into ?? "", each.code.text] : []));
  yield* unitMessages(code.join("\n"), context);
  for (const { name: unit } of unitsNamedIn(code.join("\n"))) {
    if (unit === "undo")
      yield { section: "Code", into: "SsPhase_Tidy", code: pascal`SsUndo_TakeBackStale;`, once: true };
  }
}

/** Adds what every recipe has: a component, a condition, and the messages of its Pascal. */
export function defineRecipe<F extends Fields>(definition: RecipeDefinition<F>): Recipe {
  const { label, isEarly, isSingle, fields, detail, title, check, emit } = definition;
  const { component, condition } = gateFields();
  const recipe = {
    ...definition,
    fields: { ...fields, component: isEarly ? hidden(component) : component, condition },

    summary: (item: RecipeItem<F>, context: Context) => ({
      title: title?.(item) || label,
      detail: toTyped(detail(item, context)),
    }),

    *check(item: RecipeItem<F>, context: Context): Generator<Finding> {
      if (isSingle && context.spec.recipes.find(({ type }) => type === item.type)?.id !== item.id) {
        const fix = { title: "Remove this one", edits: [{ type: "remove", list: "recipes", id: item.id } as const] };
        yield error("condition", "repeated-recipe", `A project can have "${label}" only once.`, fix);
      }
      yield* (check?.(item, context) ?? []) as Iterable<Finding>;
    },

    emit(item: RecipeItem<F>, context: Context): Statement[] {
      const modes = definition.leftOutIn ?? LEFT_OUT_IN[definition.area] ?? [];
      const statements = [...emit(leftOutIn(modes, item, context), context)];
      return [...statements, ...supportOf(statements, context)];
    },
  };
  return recipe as unknown as Recipe;
}
