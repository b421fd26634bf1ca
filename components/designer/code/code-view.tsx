import { Code } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { asSource, isSameSource, type Source, sourcesOf } from "@/spec/code/script-map";
import { Button } from "../../ui/button";
import { useDesigner } from "../state/designer-context";
import { AfterTyping } from "../views/after-typing";
import { EmptyCard, Page } from "../views/page";
import { AddEvent } from "./add-event";
import { InsertSnippet } from "./insert-snippet";
import { SourceBar } from "./source-bar";
import { SourcePanel, useAdditions } from "./source-panel";

const CodeEditor = lazy(() => import("./code-editor"));

const INTRO = "Your own Pascal Script, for what the designer does not do.";
const INCOMPLETE = "The script reads a file that is too large or out of reach here, so only a build can check it.";

function useSelectedSource(): Source | undefined {
  const { spec, navigation } = useDesigner();
  const revealed = asSource(navigation.revealed)?.list;
  const [list, setList] = useState(revealed ?? "code");
  if (revealed && revealed !== list) setList(revealed);
  const sources = sourcesOf(spec);
  return sources.find((each) => isSameSource(each, { list, id: navigation.selected[list] ?? "" })) ?? sources[0];
}

function NoCode(): ReactNode {
  const actions = (
    <>
      <AddEvent />
      <InsertSnippet />
      {useAdditions().map(({ label, icon, run }) => (
        <Button key={label} icon={icon} onClick={run}>
          {label}
        </Button>
      ))}
    </>
  );
  return (
    <Page title="Code" intro={INTRO}>
      <EmptyCard icon={Code} title="No code yet" action={actions}>
        Start with an event, which is a moment at which Setup calls your code. It runs beside what you have designed.
      </EmptyCard>
    </Page>
  );
}

export function CodeView(): ReactNode {
  const { checked, fault } = useDesigner().code;
  const source = useSelectedSource();
  if (!source) return <NoCode />;
  const notice = fault ? `The code cannot be checked now. ${fault}` : checked?.isComplete === false && INCOMPLETE;
  const into = { list: source.list, id: source.id };
  const pickers = source.list === "code" && (
    <>
      <AddEvent into={into} />
      <InsertSnippet into={into} />
    </>
  );
  return (
    <Page fullWidth title="Code" intro={INTRO} editActions={pickers}>
      <div className="flex min-h-0 flex-1">
        <AfterTyping>
          <SourcePanel selected={source} />
        </AfterTyping>
        <div className="flex min-w-0 flex-1 flex-col bg-surface">
          <SourceBar source={source} />
          {notice && (
            <output className="border-b bg-caution-soft px-5 py-1.5 text-[13px] text-caution">{notice}</output>
          )}
          <div className="relative min-h-0 flex-1">
            <Suspense fallback={<p className="p-5 text-muted">Loading the editor…</p>}>
              <CodeEditor source={source} />
            </Suspense>
          </div>
        </div>
      </div>
    </Page>
  );
}
