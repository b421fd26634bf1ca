import { clsx } from "clsx";
import { ArrowRight, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { type Card, findCards } from "@/spec/recipes/gallery";
import { useDragSource } from "../../ui/drag/use-drag";
import { AREA_ICONS } from "./area-icons";

export const CARD_CARGO = "recipe-card";

type Props = { onTake(card: Card): void };

function CardButton({ card, onTake }: Props & { card: Card }): ReactNode {
  const { label, help, type } = card;
  const Mark = type ? Plus : ArrowRight;
  return (
    <button
      {...useDragSource(() => ({ kind: CARD_CARGO, ids: [label], label }))}
      type="button"
      onClick={() => onTake(card)}
      className={clsx(
        "group/card flex w-full flex-col cursor-grab! rounded-lg border border-line-strong",
        "bg-surface px-3 py-2 text-left shadow-xs select-none hover:border-accent",
      )}
    >
      <span className="flex items-center justify-between gap-2 font-medium">
        {label}
        <Mark aria-hidden className="size-4 shrink-0 text-muted group-hover/card:text-accent-ink" />
      </span>
      <span className="mt-0.5 block text-[13px] leading-snug text-muted">{help}</span>
    </button>
  );
}

export function Gallery({ onTake, isWide }: Props & { isWide: boolean }): ReactNode {
  const [query, setQuery] = useState("");
  const groups = findCards(query);
  return (
    <section
      aria-label="Gallery"
      className={clsx("flex shrink-0 flex-col border-r", isWide ? "w-3/4" : "w-64 2xl:w-80")}
    >
      <div className="p-3 pb-1">
        <input
          type="search"
          aria-label="Search the recipes"
          placeholder="Search: service, .NET, PATH…"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          className="control h-8 w-full px-2.5"
        />
      </div>
      <div className="min-h-0 flex-1 overflow-y-auto px-3 pb-3">
        {groups.map(({ area, cards }) => {
          const Icon = AREA_ICONS[area];
          return (
            <div key={area} className="grid grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] gap-1.5">
              <h2 className="eyebrow col-span-full mt-3 flex items-center gap-1.5">
                <Icon aria-hidden className="size-3.5" />
                {area}
              </h2>
              {cards.map((card) => (
                <CardButton key={card.label} card={card} onTake={onTake} />
              ))}
            </div>
          );
        })}
        {groups.length === 0 && (
          <p role="status" className="mt-3 text-[13px] text-muted">
            No recipe has those words. The Code view has snippets for rarer wishes.
          </p>
        )}
      </div>
    </section>
  );
}
