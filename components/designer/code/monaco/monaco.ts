import * as monaco from "monaco-editor/editor";
import "monaco-editor/features/register.all";
import "./monaco.css";
import { grammar, PASCAL_EDITING, SCRIPT_EDITING } from "./grammar";
import { theme } from "./themes";

// Large, so only components that are loaded lazily may import this.

export { monaco };

export const LANGUAGES = { pascal: "inno-pascal", script: "inno-script" };

self.MonacoEnvironment = {
  getWorker: () => new Worker(new URL("./editor.worker.ts", import.meta.url), { type: "module" }),
};

for (const [id, start, editing] of [
  [LANGUAGES.pascal, "pascal", PASCAL_EDITING],
  [LANGUAGES.script, "sections", SCRIPT_EDITING],
] as const) {
  monaco.languages.register({ id });
  monaco.languages.setMonarchTokensProvider(id, grammar(start));
  monaco.languages.setLanguageConfiguration(id, editing);
}

for (const shade of ["light", "dark"] as const) monaco.editor.defineTheme(shade, theme(shade));

// These keys pass through to the designer. So the project has one undo history, of which code is a part.
const { KeyMod, KeyCode } = monaco;
const WITH_MOD = [KeyCode.KeyZ, KeyMod.Shift | KeyCode.KeyZ, KeyCode.KeyY, KeyCode.KeyK, KeyCode.KeyI, KeyCode.KeyU];
monaco.editor.addKeybindingRules(
  [...WITH_MOD.map((key) => KeyMod.CtrlCmd | key), KeyCode.F8, KeyMod.Shift | KeyCode.F8].map((keybinding) => ({
    keybinding,
    command: null,
    when: "editorTextFocus",
  })),
);

// Monaco gives up its pending work by rejecting promises that nothing awaits.
addEventListener("unhandledrejection", (event) => {
  if (event.reason instanceof Error && event.reason.name === "Canceled") event.preventDefault();
});
