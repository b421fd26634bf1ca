import type { ReactNode } from "react";
import { addedCode } from "@/spec/recipes/added-code";
import type { Recipe } from "@/spec/recipes/define-recipe";
import { useScript } from "../script/use-script";
import { FoldSummary } from "../views/fold";

function Listing({ text }: { text: string }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <pre tabIndex={0} className="overflow-x-auto p-3 font-mono text-xs leading-5 -outline-offset-2">
      {text}
    </pre>
  );
}

/** Notes mark code with backticks, and use no other Markdown. */
function Note({ text }: { text: string }): ReactNode {
  const parts = Array.from(text.matchAll(/`([^`]*)`|[^`]+/g), ({ 0: plain, 1: code, index }) =>
    code === undefined ? (
      plain
    ) : (
      <code key={index} className="font-mono text-xs wrap-anywhere">
        {code}
      </code>
    ),
  );
  return <li>{parts}</li>;
}

function Notes({ notes }: { notes: readonly string[] }): ReactNode {
  return (
    <ul className="grid list-disc grid-cols-1 gap-1 pl-4 text-[13px] text-muted">
      {notes.map((note) => (
        <Note key={note} text={note} />
      ))}
    </ul>
  );
}

function AddedCode({ id }: { id: string }): ReactNode {
  const { script, fault } = useScript();
  if (!script) return <p className="text-muted">{fault ?? "Loading…"}</p>;
  const { text, units } = addedCode(script, id);
  if (text === "") return <p className="text-muted">None in this build.</p>;
  return (
    <div className="card divide-y overflow-hidden">
      <Listing text={text} />
      {units.length > 0 && (
        <details>
          <FoldSummary className="px-3 py-2 text-[13px] text-muted -outline-offset-2">
            The library routines that it calls
          </FoldSummary>
          <Listing text={units.map((unit) => unit.text).join("\n\n")} />
        </details>
      )}
    </div>
  );
}

export function RecipeDetails({ id, recipe }: { id: string; recipe: Recipe }): ReactNode {
  const shownCount = recipe.notes.length > 4 ? 3 : 4;
  return (
    <>
      <section aria-label="How it works">
        <h2 className="eyebrow mb-1.5">How it works</h2>
        <Notes notes={recipe.notes.slice(0, shownCount)} />
        {recipe.notes.length > shownCount && (
          <details key={id}>
            <FoldSummary className="-ml-1 w-fit py-1.5 text-[13px] font-medium text-muted">More details</FoldSummary>
            <Notes notes={recipe.notes.slice(shownCount)} />
          </details>
        )}
      </section>
      <section aria-label="The code that it adds">
        <h2 className="eyebrow mb-1.5">The code that it adds</h2>
        <AddedCode id={id} />
      </section>
    </>
  );
}
