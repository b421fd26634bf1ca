import { ArrowLeft, ArrowRight, ChevronRight, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Edit } from "@/spec";
import { CONTROL_TYPES } from "@/spec/wizard/control-types";
import type { StandardPageName } from "@/spec/wizard/standard-page-types";
import { standardPageOf } from "@/spec/wizard/standard-pages";
import { KindForm } from "../../form/kind-form";
import type { Command } from "../../state/commands";
import { DesignerContext, useDesigner } from "../../state/designer-context";
import { EditorsOnly, useEditCommands } from "../../state/editing";
import { CommandButton } from "../../views/command-button";
import { SidePanel } from "../../views/side-panel";

import { useEditor } from "../state/editor";
import { ownerOfPage } from "../state/use-selection";
import { ControlList } from "./control-list";
import { PageTexts } from "./page-texts";

/** A standard page has no entry until its first change, which must therefore add one. */
function StandardPageForm({ name }: { name: StandardPageName }): ReactNode {
  const designer = useDesigner();
  const entry = standardPageOf(designer.spec, name);
  const adding: Edit[] = designer.spec.standardPages.includes(entry)
    ? []
    : [{ type: "add", list: "standardPages", entry }];
  return (
    <DesignerContext value={{ ...designer, edit: (...edits) => designer.edit(...adding, ...edits) }}>
      <KindForm owner={ownerOfPage(name)} item={entry} />
    </DesignerContext>
  );
}

function PageDetails({ drawnNames }: { drawnNames(): string[] }): ReactNode {
  const { spec } = useDesigner();
  const { page, controls } = useEditor();
  const own = spec.pages.find(({ id }) => id === page.id);
  return (
    <>
      {page.standard && (
        <p className="text-[13px] text-muted">
          One of Setup's own pages. <EditorsOnly>Click a text on it to reword it.</EditorsOnly>
        </p>
      )}
      {page.standard && <StandardPageForm name={page.standard} />}
      {page.standard && <PageTexts drawnNames={drawnNames} />}
      {own && <KindForm owner={ownerOfPage(own.id)} item={own} />}
      <ControlList title="Controls, in tab order" controls={controls} />
      <section className="border-t pt-3">
        <h3 className="mb-3 font-semibold">Whole wizard</h3>
        <KindForm owner={{ section: "wizard" }} item={spec.wizard} />
      </section>
    </>
  );
}

function SelectionDetails(): ReactNode {
  const { page, selected, select, actions } = useEditor();
  const [only] = selected.length === 1 ? selected : [];
  return (
    <>
      <div className="-mt-2 -mb-1 flex items-center gap-1 text-[13px] text-muted">
        <button type="button" onClick={() => select([])} className="truncate py-0.5 hover:text-ink hover:underline">
          {page.label}
        </button>
        <ChevronRight aria-hidden className="size-3.5 shrink-0" />
        <span className="truncate">{only ? only.name || CONTROL_TYPES[only.type].label : "Selection"}</span>
      </div>
      {only ? (
        <KindForm key={only.id} owner={{ list: "controls", id: only.id }} item={only} />
      ) : (
        <>
          <EditorsOnly>
            <div className="flex justify-between">
              {actions.arrangements.map((command) => (
                <CommandButton key={command.label} {...command} />
              ))}
            </div>
          </EditorsOnly>
          <ControlList title="Selected" controls={selected} />
        </>
      )}
    </>
  );
}

export function Inspector({ drawnNames }: { drawnNames(): string[] }): ReactNode {
  const { pages, page, selected, pageActions } = useEditor();
  const index = pages.indexOf(page);
  const pageCommands: Command[] = [
    { label: "Move the page earlier", icon: ArrowLeft, disabled: index <= 1, run: () => pageActions.step(page.id, -1) },
    {
      label: "Move the page later",
      icon: ArrowRight,
      disabled: index >= pages.length - 2,
      run: () => pageActions.step(page.id, 1),
    },
    { label: "Delete the page", icon: Trash2, run: () => pageActions.remove(page.id) },
  ];
  useEditCommands(page.standard ? [] : pageCommands);

  const [first] = selected;
  const ofControls = selected.length > 1 ? `${selected.length} controls` : first && CONTROL_TYPES[first.type].label;

  return (
    <SidePanel
      title={ofControls ?? (page.standard ? page.label : "Page")}
      commands={first || page.standard ? [] : pageCommands}
    >
      <div className="grid grid-cols-1 gap-4">
        {first ? <SelectionDetails /> : <PageDetails key={page.id} drawnNames={drawnNames} />}
      </div>
    </SidePanel>
  );
}
