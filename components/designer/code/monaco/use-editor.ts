import { useTheme } from "next-themes";
import { type RefObject, useEffect, useLayoutEffect, useRef, useState } from "react";
import { monaco } from "./monaco";

export type Editor = monaco.editor.IStandaloneCodeEditor;

export type EditorOptions = monaco.editor.IStandaloneEditorConstructionOptions;

const SHARED: EditorOptions = {
  model: null,
  automaticLayout: true,
  // With a real text area, the designer knows that someone is typing.
  editContext: false,
  fixedOverflowWidgets: true,
  fontSize: 13,
  lineHeight: 21,
  lineNumbersMinChars: 5,
  minimap: { enabled: false },
  padding: { top: 12, bottom: 12 },
  scrollBeyondLastLine: false,
  stickyScroll: { enabled: false },
  overviewRulerBorder: false,
  scrollbar: { useShadows: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
  unicodeHighlight: { ambiguousCharacters: false },
  unusualLineTerminators: "off",
  links: false,
  colorDecorators: false,
};

/** An editor without a text yet, in the element that gets `ref`. `options` must be a constant. */
export function useEditor(options: EditorOptions): { ref: RefObject<HTMLDivElement | null>; editor?: Editor } {
  const ref = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<Editor>();
  const { resolvedTheme } = useTheme();
  useLayoutEffect(() => monaco.editor.setTheme(resolvedTheme === "dark" ? "dark" : "light"), [resolvedTheme]);

  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    // Menus are drawn beside the editor's own element, and take their colours from this class.
    element.classList.add("monaco-component");
    const fontFamily = `${getComputedStyle(element).getPropertyValue("--font-geist-mono")}, monospace`;
    const made = monaco.editor.create(element, { ...SHARED, fontFamily, ...options });
    const remeasure = (): void => monaco.editor.remeasureFonts();
    document.fonts.load(`13px ${fontFamily}`).then(remeasure, remeasure);
    // Monaco paints what is pending in the middle of a click, and loses the click if that replaces its element.
    const paintPending = (): void => made.render();
    element.addEventListener("pointerdown", paintPending, { capture: true });
    setEditor(made);
    return () => {
      element.removeEventListener("pointerdown", paintPending, { capture: true });
      made.dispose();
    };
  }, [options]);
  return { ref, editor };
}
