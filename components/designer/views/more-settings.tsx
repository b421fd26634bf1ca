import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { DIRECTIVE_HELP } from "@/compiler/service/help/directives";
import { helpFor } from "@/compiler/service/help/help-table";
import { createEntry } from "@/spec";
import { DIRECTIVES, directiveName } from "@/spec/kinds/directive";
import { overrideOf } from "@/spec/written/settings";
import { startingValue } from "@/spec/written/starting-value";
import { Button, IconButton } from "../../ui/button";
import { PickerPopover } from "../../ui/picker-popover";
import { KindForm } from "../form/kind-form";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly } from "../state/editing";
import { useRemoval } from "../state/use-removal";
import { ChoiceList } from "./choice-list";
import { ProblemMark } from "./problem-mark";

const list = "directives";

function helpOn(name: string): string | undefined {
  return helpFor(DIRECTIVE_HELP, directiveName(name) ?? name);
}

const CHOICES = Object.keys(DIRECTIVES)
  .filter((name) => !DIRECTIVES[name]?.obsolete)
  .map((name) => ({ name, help: helpOn(name) ?? "" }))
  .filter(({ help }) => help !== "")
  .sort((a, b) => a.name.localeCompare(b.name, "en"));

/** The directives that have no field elsewhere. Only the selected one shows its form, as a script can bring dozens. */
export function MoreSettings(): ReactNode {
  const { spec, context, edit, navigation } = useDesigner();
  const remove = useRemoval();

  function add({ name }: { name: string }): void {
    const existing = overrideOf(spec, name);
    const entry = existing ?? createEntry(list, { name, value: startingValue(name, context) });
    if (!existing) edit({ type: "add", list, entry });
    navigation.reveal({ list, id: entry.id, name: "value" });
  }

  const addButton = (
    <Button size="small" icon={Plus}>
      Add setting
    </Button>
  );
  return (
    <section aria-labelledby="more-settings-heading" className="card divide-y">
      <header className="flex items-center gap-4 p-5">
        <div className="flex-1">
          <h2 id="more-settings-heading" className="font-semibold">
            More settings
          </h2>
          <p className="text-[13px] text-muted">
            Any of Inno Setup's directives. One that you set here replaces what the designer would write for it.
          </p>
        </div>
        <EditorsOnly>
          <PickerPopover label="Add setting" button={addButton} align="end" onPick={add}>
            {(pick) => <ChoiceList label="Directives" choices={CHOICES} namesAreCode onPick={pick} />}
          </PickerPopover>
        </EditorsOnly>
      </header>
      {spec.directives.map((entry) => {
        const owner = { list, id: entry.id } as const;
        const isOpen = navigation.selected[list] === entry.id;

        return (
          <div key={entry.id}>
            <div className="flex items-center gap-2 pr-4">
              <button
                type="button"
                aria-expanded={isOpen}
                className="flex min-w-0 flex-1 items-center gap-3 py-2.5 pl-5 text-left"
                onClick={() => navigation.reveal({ list, id: isOpen ? "" : entry.id })}
              >
                <span className="font-medium">{entry.name || "Unnamed setting"}</span>
                <span className="min-w-0 flex-1 truncate text-[13px] text-muted">
                  {entry.leftOut ? "Left out" : entry.value}
                </span>
                <ProblemMark owner={owner} />
              </button>
              <EditorsOnly>
                <IconButton icon={Trash2} label={`Delete ${entry.name}`} onClick={() => remove([owner])} />
              </EditorsOnly>
            </div>
            {isOpen && (
              <div className="grid gap-3 px-5 pb-5">
                <p className="text-[13px] text-muted empty:hidden">{helpOn(entry.name)}</p>
                <KindForm owner={owner} item={entry} columns={2} />
              </div>
            )}
          </div>
        );
      })}
    </section>
  );
}
