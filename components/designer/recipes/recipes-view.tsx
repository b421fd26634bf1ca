import { clsx } from "clsx";
import { ChefHat } from "lucide-react";
import type { ReactNode } from "react";
import type { Entry } from "@/spec/kinds/kind";
import { entryKindOf } from "@/spec/parts";
import type { Recipe } from "@/spec/recipes/define-recipe";
import { CARDS, type Card } from "@/spec/recipes/gallery";
import { type Cargo, DragArea } from "../../ui/drag/drag-area";
import { useDropTarget } from "../../ui/drag/use-drag";
import { EmptyState } from "../../ui/empty-state";
import { LaneList } from "../entries/lane-list";
import { useLaneCommands } from "../entries/lanes";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly, useEditCommands } from "../state/editing";
import { EntryInspector, useEntryList } from "../views/entry-list";
import { Page } from "../views/page";
import { AREA_ICONS } from "./area-icons";
import { CARD_CARGO, Gallery } from "./gallery";
import { RecipeDetails } from "./recipe-details";

const list = "recipes";

function recipeOf(entry: Entry): Recipe {
  return entryKindOf(list, entry) as Recipe;
}

function ChosenRecipes({ onTake }: { onTake(card: Card, before?: string): void }): ReactNode {
  const { canEdit } = useDesigner();
  const { entries, selected } = useEntryList(list);
  const lane = { list, values: {}, entries } as const;
  useLaneCommands([lane], selected);

  function takeDropped({ ids }: Cargo, before?: string): void {
    const card = CARDS.find(({ label }) => label === ids[0]);
    if (card) onTake(card, before);
  }

  const { ref, hover } = useDropTarget(
    ({ cargo }) => cargo.kind === CARD_CARGO,
    ({ cargo }) => takeDropped(cargo),
  );
  return (
    <section
      ref={ref}
      aria-label="Your recipes"
      className={clsx("flex min-w-0 flex-1 flex-col gap-5 overflow-y-auto p-4", hover && "bg-accent-soft")}
    >
      {selected ? (
        <>
          <LaneList
            lane={lane}
            label="Recipes"
            selectedId={selected.id}
            iconOf={(entry) => AREA_ICONS[recipeOf(entry).area]}
            onOther={takeDropped}
          />
          <RecipeDetails id={selected.id} recipe={recipeOf(selected)} />
        </>
      ) : (
        <div className="grid flex-1 place-items-center rounded-xl border border-dashed border-line-strong">
          <EmptyState icon={ChefHat} title="No recipes yet">
            {canEdit && "Click one, or drag it here. "}Each also works in silent installs and upgrades, and the
            uninstaller takes back what it did.
          </EmptyState>
        </div>
      )}
    </section>
  );
}

export function RecipesView(): ReactNode {
  const { spec, edit, navigation } = useDesigner();

  function take(card: Card, before?: string): void {
    const { edits, field } = card.start(spec, before);
    edit(...edits);
    navigation.reveal(field);
  }

  useEditCommands(CARDS.map((card) => ({ label: `Add recipe: ${card.label}`, run: () => take(card) })));
  return (
    <Page
      fullWidth
      title="Recipes"
      intro="The hard parts of an installer, without writing Pascal."
      aside={<EntryInspector list={list} />}
    >
      <DragArea>
        <div className="flex min-h-0 flex-1">
          <EditorsOnly>
            <Gallery onTake={take} isWide={spec.recipes.length === 0} />
          </EditorsOnly>
          <ChosenRecipes onTake={take} />
        </div>
      </DragArea>
    </Page>
  );
}
