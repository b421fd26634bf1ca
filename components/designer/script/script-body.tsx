import { lazy, type ReactNode, Suspense } from "react";
import type { useScript } from "./use-script";

const ScriptEditor = lazy(() => import("./script-editor"));

export function ScriptBody({
  script,
  fault,
  isBeside,
}: ReturnType<typeof useScript> & { isBeside: boolean }): ReactNode {
  const waiting = <p className="p-5 text-muted">{fault ? `The script cannot be shown. ${fault}` : "Loading…"}</p>;
  return (
    <div className="relative min-h-0 flex-1 bg-surface">
      <Suspense fallback={waiting}>{script ? <ScriptEditor script={script} isBeside={isBeside} /> : waiting}</Suspense>
    </div>
  );
}
