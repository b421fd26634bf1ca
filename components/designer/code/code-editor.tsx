import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useState } from "react";
import { changeOf, type FieldRef } from "@/spec";
import { asSource, isSameSource, type Source, type SourceRef, sourcesOf } from "@/spec/code/script-map";
import { storable } from "../form/control-props";
import { wantScriptLine } from "../script/wanted-line";
import { useDesigner } from "../state/designer-context";
import { ownerKey } from "../state/places";
import type { SpecState } from "../state/spec-store";
import { monaco } from "./monaco/monaco";
import { registerProviders } from "./monaco/providers";
import { SourceModels } from "./monaco/source-models";
import { type EditorOptions, useEditor } from "./monaco/use-editor";

const OPTIONS: EditorOptions = {
  ariaLabel: "Code editor",
  placeholder: "Write here, or start with Add event. Ctrl+Space lists what fits.",
  wordBasedSuggestions: "off",
  // Enter after `begin` or `then` must start a line.
  acceptSuggestionOnEnter: "smart",
  quickSuggestions: { other: true, strings: true, comments: false },
  autoIndent: "full",
  // It tells how to see an item's whole help.
  suggest: { showStatusBar: true },
};

const UNDO_PAUSE_MS = 1000;

/** Where the author was in each entry. It outlives the view. */
const viewStates = new Map<string, monaco.editor.ICodeEditorViewState | null>();
const followed = new WeakSet<FieldRef>();

/** A pause or a new line starts another undo step. */
function typingInto(latest: () => SpecState): (source: SourceRef, text: string, isNewLine: boolean) => void {
  let typedAt = 0;
  return (source, text, isNewLine) => {
    const { edit, setRunning } = latest();
    if (isNewLine || performance.now() - typedAt > UNDO_PAUSE_MS) setRunning(false);
    typedAt = performance.now();
    setRunning(true);
    edit(changeOf(source, { text: storable(text) }));
  };
}

export default function CodeEditor({ source: { list, id } }: { source: Source }): ReactNode {
  const { spec, latest, navigation, code, canEdit } = useDesigner();
  const { service, checked } = code;
  const { revealed } = navigation;
  const { ref, editor } = useEditor(OPTIONS);
  const [models, setModels] = useState<SourceModels>();

  const goTo = useEffectEvent((field: FieldRef | undefined, range: monaco.IRange): void => {
    if (field) navigation.reveal(field);
    else {
      wantScriptLine(range.startLineNumber);
      navigation.open("script");
    }
  });

  useEffect(() => {
    const made = new SourceModels(typingInto(latest));
    const opener = monaco.editor.registerEditorOpener({
      openCodeEditor(_editor, uri, at = { lineNumber: 1, column: 1 }) {
        const range = { ...("column" in at ? monaco.Range.fromPositions(at) : at) };
        goTo(made.fieldAt(uri, range), range);
        return true;
      },
    });
    const parts = [opener, ...registerProviders({ service, models: made, latest }), made];
    setModels(made);
    return () => {
      for (const part of parts) part.dispose();
    };
  }, [service, latest]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: A render's spec may be older than what was typed since.
  useLayoutEffect(() => models?.follow(sourcesOf(latest().spec)), [models, latest, spec.code, spec.scriptTexts]);

  useLayoutEffect(() => {
    if (!editor || !models) return;
    const key = ownerKey({ list, id });
    editor.setModel(models.find({ list, id })?.model ?? null);
    editor.restoreViewState(viewStates.get(key) ?? null);
    return () => void viewStates.set(key, editor.saveViewState());
  }, [editor, models, list, id]);

  useEffect(() => {
    // A tip would otherwise go on describing a mistake that its quick fix has mended.
    const listener = editor?.onDidChangeModelContent(() =>
      editor.trigger("edit", "editor.action.hideHover", undefined),
    );
    return () => listener?.dispose();
  }, [editor]);

  useLayoutEffect(() => editor?.updateOptions({ readOnly: !canEdit }), [editor, canEdit]);

  useEffect(() => checked && models?.mark(checked), [models, checked]);

  useEffect(() => {
    const open = models?.find({ list, id });
    if (!editor || !open || revealed?.name !== "text" || followed.has(revealed)) return;
    if (!isSameSource(asSource(revealed), open.source)) return;
    followed.add(revealed);
    // An undo names no place, and the caret goes to what it changed.
    const range = revealed.range ?? (open.changedAt && monaco.Range.fromPositions(open.changedAt));
    if (range) {
      editor.setSelection(range);
      editor.revealRangeInCenterIfOutsideViewport(range);
    }
    editor.focus();
  }, [editor, models, revealed, list, id]);

  return <div ref={ref} className="absolute inset-0" />;
}
