import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { REQUIREMENT_PRESETS } from "@/spec/conditions/requirement-presets";
import { Button, IconButton } from "../../ui/button";
import { Menu } from "../../ui/menu";
import { KindForm } from "../form/kind-form";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly, useEditCommands } from "../state/editing";
import { useRemoval } from "../state/use-removal";
import { useEntryList } from "../views/entry-list";

const list = "requirements";

export function Requirements(): ReactNode {
  const { spec } = useDesigner();
  const remove = useRemoval();

  const { add } = useEntryList(list);

  const items = REQUIREMENT_PRESETS.map((preset) => ({ ...preset, run: (): void => add(preset.values()) }));
  useEditCommands(items.map(({ label, run }) => ({ label: `Add requirement: ${label}`, run })));

  return (
    <section aria-labelledby="requirements-heading" className="card divide-y">
      <header className="flex items-center gap-4 p-5">
        <div className="flex-1">
          <h2 id="requirements-heading" className="font-semibold">
            Requirements
          </h2>
          <p className="text-[13px] text-muted">
            {spec.requirements.length > 0
              ? "Setup checks these first. If one is not met, it says why and changes nothing."
              : "Add one to stop Setup, with your own message, on a PC that your program would not work on."}
          </p>
        </div>
        <EditorsOnly>
          <Menu items={items}>
            <Button size="small" icon={Plus}>
              Add requirement
            </Button>
          </Menu>
        </EditorsOnly>
      </header>
      {spec.requirements.map((entry, index) => (
        <fieldset key={entry.id} aria-label={`Requirement ${index + 1}`} className="relative min-w-0 p-5">
          <KindForm owner={{ list, id: entry.id }} item={entry} columns={2} />
          <EditorsOnly>
            <IconButton
              icon={Trash2}
              label="Delete requirement"
              className="absolute top-3.5 right-4"
              onClick={() => remove([{ list, id: entry.id }])}
            />
          </EditorsOnly>
        </fieldset>
      ))}
    </section>
  );
}
