import { type ReactNode, useMemo } from "react";
import { emitScript, type FieldRef } from "@/spec";
import { CopyButton } from "../../ui/copy-button";
import { useDesigner } from "../state/designer-context";
import { Page } from "./page";

function Setting({ text, field }: { text: string; field: FieldRef }): ReactNode {
  const { navigation } = useDesigner();
  const nameLength = text.search(/[=:]/);
  const content = (
    <>
      <span className="text-accent-ink">{text.slice(0, nameLength)}</span>
      {text.slice(nameLength)}
    </>
  );
  if (!field.name) return content;
  return (
    <button
      type="button"
      onClick={() => navigation.reveal(field)}
      className="rounded-sm select-text hover:bg-accent-soft"
    >
      {content}
    </button>
  );
}

export function ScriptView(): ReactNode {
  const { context } = useDesigner();
  const { text, origins } = useMemo(() => emitScript(context.spec, context.payload), [context]);
  return (
    <Page
      title="Script"
      intro="The Inno Setup script that your design makes. Click a setting to edit it."
      actions={<CopyButton text={text} what="the script" />}
    >
      <pre className="card overflow-x-auto p-5 font-mono text-[13px] leading-6">
        {origins.map(({ start, end, field }, index) => (
          <span key={start}>
            <span className="font-semibold text-muted">{text.slice(origins[index - 1]?.end ?? 0, start)}</span>
            <Setting text={text.slice(start, end)} field={field} />
          </span>
        ))}
      </pre>
    </Page>
  );
}
