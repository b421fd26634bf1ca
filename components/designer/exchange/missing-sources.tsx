import { type ReactNode, useMemo } from "react";
import { missingSources } from "@/spec/import/resolve-sources";
import { backslashed } from "@/spec/text/windows-path";
import { Callout } from "../../ui/callout";
import { useDesigner } from "../state/designer-context";

const MAX_SHOWN = 6;

/** What an imported script's rules name and the payload lacks. */
export function useMissingSources(): string[] {
  const { spec, context } = useDesigner();
  return useMemo(() => (spec.imported.active ? missingSources(spec, context.payload) : []), [spec, context.payload]);
}

export function SourceList({ sources }: { sources: readonly string[] }): ReactNode {
  return (
    <ul aria-label="Missing sources" className="mt-1 font-mono text-[13px]">
      {sources.slice(0, MAX_SHOWN).map((source) => (
        <li key={source}>{backslashed(source)}</li>
      ))}
      {sources.length > MAX_SHOWN && <li className="font-sans">And {sources.length - MAX_SHOWN} more.</li>}
    </ul>
  );
}

export function MissingSources(): ReactNode {
  const missing = useMissingSources();
  if (missing.length === 0) return null;
  return (
    <Callout severity="warning">
      <p>
        <span className="font-medium">The script's sources are not all here.</span> Drop the folder that holds them. It
        is added to your files.
      </p>
      <SourceList sources={missing} />
    </Callout>
  );
}
