import { type ReactNode, useMemo } from "react";
import type { TemplateView } from "@/server/routers";
import { totalSize } from "@/spec/payload-limits";
import { effectsOf } from "@/spec/templates/effects";
import { formatBytes, formatCount } from "../format";
import { EffectsList } from "./effects-list";

const MAX_FILES_SHOWN = 200;
const RUNS = /\.(exe|dll|msi|msp|com|bat|cmd|ps1|vbs|js|scr|sys|ocx|lnk|iss|pas)$/i;

function Folded({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details className="rounded-lg border">
      <summary className="cursor-pointer rounded-lg px-3 py-2 font-medium wrap-anywhere">{title}</summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: The keyboard must be able to scroll it. */}
      <pre tabIndex={0} className="max-h-96 overflow-auto border-t p-3 font-mono text-xs">
        {children}
      </pre>
    </details>
  );
}

function Files({ files }: Pick<TemplateView, "files">): ReactNode {
  const programs = files.filter(({ path }) => RUNS.test(path));
  const lines = [...programs, ...files.filter(({ path }) => !RUNS.test(path))]
    .slice(0, MAX_FILES_SHOWN)
    .map(({ path, size }) => `${path}  (${formatBytes(size)})`);
  if (files.length > lines.length) lines.push(`and ${files.length - lines.length} more`);
  const runnable = programs.length === 1 ? "1 program or script" : `${programs.length} programs or scripts`;
  const among = programs.length > 0 ? `, with ${runnable}` : "";
  return (
    <Folded title={`Brings ${formatCount(files.length, "file")} (${formatBytes(totalSize(files))})${among}`}>
      {lines.join("\n")}
    </Folded>
  );
}

/** Read from the design itself, so nothing here rests on the publisher's word. */
export function Disclosure({ template: { document, files } }: { template: TemplateView }): ReactNode {
  const { spec } = document;
  const groups = useMemo(() => effectsOf(spec), [spec]);
  return (
    <section aria-label="What it does on your users' PCs" className="grid grid-cols-1 content-start gap-3">
      <h2 className="text-base font-semibold">What it does on your users' PCs</h2>
      <EffectsList groups={groups} />
      {files.length > 0 && <Files files={files} />}
      {[...spec.code, ...spec.scriptTexts].map(({ id, name, text }) => (
        <Folded key={`${id} ${name}`} title={`Read ${name}`}>
          {text}
        </Folded>
      ))}
    </section>
  );
}
