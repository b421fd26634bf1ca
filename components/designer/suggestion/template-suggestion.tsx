import { useQuery } from "@tanstack/react-query";
import { Sparkles, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { create } from "zustand";
import { persist } from "zustand/middleware";
import { createSpec, type Spec } from "@/spec";
import { diffSpecs } from "@/spec/changes/diff";
import { Button, IconButton } from "../../ui/button";
import { useDesigner } from "../state/designer-context";

const MAX_REMEMBERED = 200;

const useDismissed = create<{ projectIds: string[] }>()(
  persist(() => ({ projectIds: [] as string[] }), { name: "setupsmith:dismissed-suggestions" }),
);

function dismiss(projectId: string): void {
  useDismissed.setState(({ projectIds }) => ({ projectIds: [...projectIds, projectId].slice(-MAX_REMEMBERED) }));
}

/** A template replaces all but the product's details, so it is offered only while that loses nothing. */
function isUntouched(spec: Spec): boolean {
  return diffSpecs({ ...createSpec({ appId: "" }), product: spec.product }, spec).length === 0;
}

function Offer(): ReactNode {
  const { projectId, manifestId, spec, context } = useDesigner();
  const { mainProgram } = spec.product;
  const [isOpen, setOpen] = useState(false);
  const { data: offer } = useQuery({
    queryKey: ["suggestion", projectId, manifestId, mainProgram],
    staleTime: Number.POSITIVE_INFINITY,
    async queryFn() {
      const [{ findOffer }, { SuggestionDialog }] = await Promise.all([
        import("./find-offer"),
        import("./suggestion-dialog"),
      ]);
      const found = await findOffer(projectId, context.payload, mainProgram);
      return found ? { ...found, Details: SuggestionDialog } : null;
    },
  });
  if (!offer) return null;
  return (
    <section
      aria-label="Suggested template"
      className="flex items-center gap-3 rounded-xl bg-accent-soft py-3 pr-3 pl-4"
    >
      <Sparkles aria-hidden className="size-5 shrink-0 text-accent-ink" />
      <div className="min-w-0 flex-1 wrap-anywhere">
        <p className="font-medium">The template “{offer.document.name}” suits your folder</p>
        <p className="text-[13px] text-muted">{offer.reason}</p>
      </div>
      <Button onClick={() => setOpen(true)}>See what it does</Button>
      <IconButton icon={X} label="Dismiss the suggestion" onClick={() => dismiss(projectId)} />
      {isOpen && <offer.Details offer={offer} onClose={() => setOpen(false)} />}
    </section>
  );
}

/** Offers the shipped template that the dropped files look like. */
export function TemplateSuggestion(): ReactNode {
  const { projectId, canEdit, spec, context } = useDesigner();
  const isDismissed = useDismissed(({ projectIds }) => projectIds.includes(projectId));
  const isWanted = canEdit && !isDismissed && context.payload.files.length > 0 && isUntouched(spec);
  return isWanted && <Offer />;
}
