import { clsx } from "clsx";
import { Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { EffectGroup } from "@/spec/templates/effects";

const LONG_DETAIL = 700;

const TEXT = "text-[13px] whitespace-pre-wrap wrap-anywhere text-muted";

function Detail({ text }: { text: string }): ReactNode {
  if (text.length <= LONG_DETAIL) return <p className={TEXT}>{text}</p>;
  return (
    <details className="group">
      <summary className="cursor-pointer list-none">
        <span className={clsx(TEXT, "block group-open:hidden")}>{text.slice(0, LONG_DETAIL / 2)}…</span>
        <span className="text-[13px] font-medium text-accent-ink group-open:hidden">
          Show all {text.length.toLocaleString("en")} characters
        </span>
        <span className="hidden text-[13px] font-medium text-accent-ink group-open:inline">Show less</span>
      </summary>
      <p className={TEXT}>{text}</p>
    </details>
  );
}

/** What an installer will do on its users' PCs. */
export function EffectsList({ groups }: { groups: readonly EffectGroup[] }): ReactNode {
  return (
    <div className="grid content-start gap-3">
      {groups.map(({ title, tone, effects }) => {
        const Icon = tone === "caution" ? TriangleAlert : Info;
        return (
          <section key={title} aria-label={title} className="min-w-0 overflow-hidden rounded-lg border">
            <h3
              className={clsx(
                "flex items-center gap-2 px-3.5 py-2 font-semibold",
                tone === "caution" ? "bg-caution-soft" : "bg-sunken",
              )}
            >
              <Icon
                aria-hidden
                className={clsx("size-4 shrink-0", tone === "caution" ? "text-caution" : "text-muted")}
              />
              {title}
            </h3>
            <ul className="divide-y">
              {effects.map((effect) => (
                <li key={`${effect.title}\n${effect.detail}`} className="grid gap-0.5 px-3.5 py-2">
                  <p className="font-medium wrap-anywhere">{effect.title}</p>
                  {effect.detail && <Detail text={effect.detail} />}
                </li>
              ))}
            </ul>
          </section>
        );
      })}
    </div>
  );
}
