import type { editor } from "monaco-editor/editor";

// Monaco takes no CSS variables, so the surfaces repeat those of globals.css.
const PALETTES = {
  light: {
    surface: "ffffff",
    raised: "ffffff",
    sunken: "f6f7f9",
    line: "e2e5ea",
    ink: "171b23",
    comment: "5a6372",
    keyword: "1f4fd6",
    string: "14733f",
    number: "93570a",
    name: "7036c2",
    directive: "b0246d",
    type: "0b6b7a",
  },
  dark: {
    surface: "161a21",
    raised: "1d222b",
    sunken: "1d222b",
    line: "414a59",
    ink: "e9ecf1",
    comment: "9ba5b4",
    keyword: "8fadff",
    string: "62d394",
    number: "f0bc62",
    name: "cfb0ff",
    directive: "ff9ac9",
    type: "6fd3e3",
  },
};

type Shade = keyof typeof PALETTES;

export function theme(shade: Shade): editor.IStandaloneThemeData {
  const { surface, raised, sunken, line, ink, ...tokens } = PALETTES[shade];
  return {
    base: shade === "dark" ? "vs-dark" : "vs",
    inherit: true,
    rules: [
      { token: "", foreground: ink },
      ...Object.entries(tokens).map(([token, foreground]) => ({ token, foreground })),
      { token: "constant", foreground: tokens.number },
      { token: "section", foreground: tokens.keyword, fontStyle: "bold" },
    ],
    colors: {
      "editor.background": `#${surface}`,
      "editor.foreground": `#${ink}`,
      "editor.lineHighlightBackground": `#${sunken}`,
      "editor.lineHighlightBorder": "#00000000",
      "editor.foldBackground": "#00000000",
      "editor.placeholder.foreground": `#${tokens.comment}`,
      "editorLineNumber.foreground": `#${tokens.comment}`,
      "editorLineNumber.activeForeground": `#${ink}`,
      "editorWidget.background": `#${raised}`,
      "menu.background": `#${raised}`,
      "menu.border": `#${line}`,
      "menu.separatorBackground": `#${line}`,
      "widget.border": `#${line}`,
      "editorWidget.border": `#${line}`,
    },
  };
}
