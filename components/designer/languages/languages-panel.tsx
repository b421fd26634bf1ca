import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Edit } from "@/spec";
import type { Entry } from "@/spec/kinds/kind";
import type { Language } from "@/spec/kinds/language";
import { findLanguage } from "@/spec/languages/engine-languages";
import { newOriginalEdits } from "@/spec/languages/text-edits";
import { DragArea } from "../../ui/drag/drag-area";
import { ROW_HEIGHT, type TreeDrop } from "../../ui/tree/tree-props";
import { KindForm } from "../form/kind-form";
import { useDesigner } from "../state/designer-context";
import { useRemoval } from "../state/use-removal";
import { EditableTree } from "../views/editable-tree";
import { SidePanel } from "../views/side-panel";

type Item = Entry<Language>;

const MAX_LISTED = 8;

const idOf = ({ id }: Item): string => id;
const noChildren = (): Item[] => [];
const nameOf = ({ name }: Item): string => findLanguage(name)?.englishName ?? name;

export function LanguagesPanel(): ReactNode {
  const { spec, context, navigation, edit } = useDesigner();
  const remove = useRemoval();
  const { languages } = spec;
  const selected = languages.find(({ id }) => id === navigation.selected.languages);

  function move({ cargo, before }: TreeDrop<Item>): void {
    const moves = cargo.ids.map((id): Edit => ({ type: "move", list: "languages", id, before: before?.id }));
    edit(...moves, ...newOriginalEdits(context, spec, moves));
  }

  function removeLanguage({ id }: Item): void {
    remove([{ list: "languages", id }], newOriginalEdits(context, spec, [{ type: "remove", list: "languages", id }]));
  }

  const renderRow = (item: Item): ReactNode => (
    <>
      <span className="whitespace-nowrap">{nameOf(item)}</span>
      <span className="min-w-0 flex-1 truncate text-xs text-muted">
        {item === languages[0] ? "You write in this" : findLanguage(item.name)?.nativeName}
      </span>
    </>
  );

  const commands = selected
    ? [{ label: `Remove ${nameOf(selected)}`, icon: Trash2, run: () => removeLanguage(selected) }]
    : [];
  return (
    <SidePanel title="Setup speaks" commands={commands}>
      {languages.length === 0 ? (
        <p className="text-muted">
          English. Add a language, and Setup's own pages and buttons come translated. To write in another language, add
          it and drag it to the top.
        </p>
      ) : (
        <DragArea>
          <div
            className="-mx-3 -mt-3 flex flex-col"
            style={{ height: (Math.min(languages.length, MAX_LISTED) + 1.3) * ROW_HEIGHT }}
          >
            <EditableTree
              label="Languages"
              className="min-h-0 flex-1"
              roots={languages}
              idOf={idOf}
              childrenOf={noChildren}
              nameOf={nameOf}
              renderRow={renderRow}
              selected={selected ? [selected.id] : []}
              onSelect={([id]) => id && navigation.reveal({ list: "languages", id })}
              dragKind="language"
              ordered
              canDrop={({ parent, copy }) => !parent && !copy}
              onDrop={move}
            />
          </div>
        </DragArea>
      )}
      <div className="grid grid-cols-1 gap-5">
        <KindForm owner={{ section: "languageChoice" }} item={spec.languageChoice} />
        {selected && (
          <section aria-labelledby="language-documents" className="border-t pt-4">
            <h3 id="language-documents" className="font-semibold">
              {nameOf(selected)} documents
            </h3>
            <p className="mb-3 text-[13px] text-muted">These replace the ones under Branding.</p>
            <KindForm owner={{ list: "languages", id: selected.id }} item={selected} />
          </section>
        )}
      </div>
    </SidePanel>
  );
}
