import { toast } from "sonner";
import { applyEdits, type Edit } from "@/spec";
import type { Context } from "@/spec/kinds/kind";
import { entryKindOf } from "@/spec/parts";
import { titleOf } from "@/spec/titles";
import { removalOf } from "@/spec/uses/removal";
import type { EntryRef } from "@/spec/uses/uses";
import { formatCount } from "../../format";
import { useDesigner } from "./designer-context";
import { showProblems } from "./problems-panel-state";
import { useUndo } from "./use-undo";

export type { EntryRef };

const MAX_TITLE = 40;
const WITH_USES_MS = 12_000;

function nameOf(entries: readonly EntryRef[], context: Context): string {
  const [first] = entries;
  if (!first) return "";
  const alike = entries.filter(({ list }) => list === first.list);
  if (alike.length > 1) return formatCount(entries.length, "item");
  const title = titleOf(first, context);
  const { label } = entryKindOf(first.list);
  return title === label ? label : `“${title.length > MAX_TITLE ? `${title.slice(0, MAX_TITLE)}…` : title}”`;
}

/** The one way to delete entries. It is one undo step together with `also`, and shows what still uses them. */
export function useRemoval(): (entries: readonly EntryRef[], also?: readonly Edit[]) => void {
  const { edit, latest, context } = useDesigner();
  const travel = useUndo();
  return (entries, also = []) => {
    const before = latest();
    const { edits, uses } = removalOf(applyEdits(before.spec, also), entries);
    before.setRunning(false);
    edit(...also, ...edits);
    const step = latest().nextStep.undo;
    if (entries.length === 0 || step === before.nextStep.undo) return;

    const name = nameOf(entries, context);
    const showUses = (): void => showProblems({ label: `Uses of ${name}`, fields: uses });
    toast(`${name} deleted`, {
      id: "removal",
      action: { label: "Undo", onClick: () => travel("undo", step) },
      description: uses.length > 0 ? `It is still used in ${formatCount(uses.length, "place")}.` : undefined,
      cancel: uses.length > 0 ? { label: "Show uses", onClick: showUses } : undefined,
      duration: uses.length > 0 ? WITH_USES_MS : undefined,
    });
  };
}
