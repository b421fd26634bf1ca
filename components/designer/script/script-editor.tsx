import { type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import { ScriptMap } from "@/spec/code/script-map";
import { applyChanges } from "../code/monaco/apply-changes";
import { LANGUAGES, monaco } from "../code/monaco/monaco";
import { type Editor, type EditorOptions, useEditor } from "../code/monaco/use-editor";
import type { LiveScript } from "../code/service/analyzer.worker";
import { useDesigner } from "../state/designer-context";
import { ownerKey } from "../state/places";
import { libraryUnits, scriptChanges, sections } from "./script-parts";
import { useShownOwners } from "./shown-owners";
import { takeWantedLine } from "./wanted-line";

const SCHEME = "script";

const OPTIONS: EditorOptions = {
  ariaLabel: "Generated script. Press Enter to select the line's item.",
  readOnly: true,
  readOnlyMessage: { value: "The designer writes this script. Click a line to change its item." },
  fontSize: 12,
  lineHeight: 20,
  wordWrap: "on",
  wrappingIndent: "indent",
  showFoldingControls: "always",
  renderLineHighlightOnlyWhenFocus: true,
  occurrencesHighlight: "off",
  matchBrackets: "never",
  contextmenu: false,
  guides: { indentation: false },
  tabFocusMode: true,
};

const MARK: monaco.editor.IModelDecorationOptions = {
  isWholeLine: true,
  className: "script-mark bg-accent-soft",
  marginClassName: "border-l-3 border-accent!",
  overviewRuler: { color: "#3566f0", position: monaco.editor.OverviewRulerLane.Full },
};

monaco.languages.registerFoldingRangeProvider(
  { language: LANGUAGES.script, scheme: SCHEME },
  {
    provideFoldingRanges(model) {
      const lines = model.getLinesContent();
      return [...sections(lines), ...libraryUnits(lines)];
    },
  },
);

/** `wanted` is a line to show and select. */
async function foldLibrary(editor: Editor, model: monaco.editor.ITextModel, wanted: number | undefined): Promise<void> {
  if (wanted) {
    editor.setSelection(
      new monaco.Range(wanted, 1, wanted, model.getLineMaxColumn(Math.min(wanted, model.getLineCount()))),
    );
    editor.revealLineInCenter(wanted, monaco.editor.ScrollType.Immediate);
    editor.focus();
  }
  const selectionLines = libraryUnits(model.getLinesContent())
    .filter(({ start, end }) => !wanted || wanted < start || wanted > end)
    .map(({ start }) => start - 1);
  // With `levels`, a unit that is folded already does not pass the command on to its section.
  if (selectionLines.length > 0) await editor.getAction("editor.fold")?.run({ selectionLines, levels: 1 });
  if (wanted && !model.isDisposed()) editor.revealLineInCenter(wanted, monaco.editor.ScrollType.Immediate);
}

/** Beside a view, a click leaves the focus in the script. */
export default function ScriptEditor({ script, isBeside }: { script: LiveScript; isBeside: boolean }): ReactNode {
  const { navigation } = useDesigner();
  const { ref, editor } = useEditor(OPTIONS);
  const selection = useShownOwners(({ shown, last }) => (isBeside ? shown : last).join(" "));
  const scrolledFor = useRef<string>(undefined);
  const folding = useRef<Promise<void>>(undefined);

  const selectAt = useEffectEvent((point: monaco.IPosition): void => {
    const field = new ScriptMap(script).fieldAt(point);
    if (field) navigation.reveal(field, { focus: !isBeside });
  });

  useEffect(() => {
    if (!editor) return;
    const model = monaco.editor.createModel("", LANGUAGES.script, monaco.Uri.parse(`${SCHEME}:/${editor.getId()}`));
    model.setEOL(monaco.editor.EndOfLineSequence.CRLF);
    editor.setModel(model);
    editor.onMouseUp(({ target, event }) => {
      const { CONTENT_TEXT, CONTENT_EMPTY } = monaco.editor.MouseTargetType;
      const isOnLine = target.type === CONTENT_TEXT || target.type === CONTENT_EMPTY;
      if (isOnLine && event.leftButton && editor.getSelection()?.isEmpty()) selectAt(target.position);
    });
    editor.onKeyDown((event) => {
      const position = editor.getPosition();
      if (!event.equals(monaco.KeyCode.Enter) || !editor.hasTextFocus() || !position) return;
      event.preventDefault();
      selectAt(position);
    });
    return () => model.dispose();
  }, [editor]);

  useEffect(() => {
    const model = editor?.getModel();
    if (!editor || !model) return;
    const { changes, isNewLibrary } = scriptChanges(model.getValue(), script.text);
    applyChanges(model, changes);
    const wanted = takeWantedLine();
    if (isNewLibrary || wanted) folding.current = foldLibrary(editor, model, wanted);
  }, [editor, script]);

  useEffect(() => {
    const model = editor?.getModel();
    if (!editor || !model) return;
    const keys = new Set(selection.split(" "));
    const ranges = script.origins
      .filter(({ field }) => keys.has(ownerKey(field)))
      .map(({ start, end }) => monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)));
    const marks = editor.createDecorationsCollection(ranges.map((range) => ({ range, options: MARK })));
    const [first] = ranges;
    if (first && scrolledFor.current !== selection) {
      scrolledFor.current = selection;
      // Lines move as the library folds, and a line that was asked for has the focus.
      void Promise.resolve(folding.current).then(() => {
        if (!model.isDisposed() && !editor.hasTextFocus()) editor.revealRangeInCenterIfOutsideViewport(first);
      });
    }
    return () => marks.clear();
  }, [editor, script, selection]);

  return <div ref={ref} className="absolute inset-0" />;
}
