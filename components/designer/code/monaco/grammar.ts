import type { languages } from "monaco-editor/editor";
import { KEYWORDS } from "@/compiler/pascal/lex/tokens";

type Rules = languages.IMonarchLanguageRule[];

const DIRECTIVE: Rules = [[/^\s*#\s*[a-z]\w*/, "directive", "@directive"]];
const INLINE_DIRECTIVE: Rules = [[/\{#[^}]*\}?/, "directive"]];

/** The end of a line has no character to match, so these states are left where the next line starts. */
const UNTIL_LINE_END: Rules = [[/^./, "@rematch", "@pop"]];

const TOKENIZER: languages.IMonarchLanguage["tokenizer"] = {
  sections: [
    [/^\s*\[code\]\s*$/, { token: "section", switchTo: "@pascal" }],
    [/^\s*\[[^\]]*\]\s*$/, "section"],
    [/^\s*(;|\/\/).*/, "comment"],
    ...DIRECTIVE,
    [/^\s*[\w.]+(?=\s*=)/, "name", "@value"],
    [/\w+(?=\s*:)/, "name"],
    [/"/, "string", "@quoted"],
    { include: "@constants" },
    [/\w+/, ""],
  ],
  value: [...UNTIL_LINE_END, { include: "@constants" }],
  quoted: [...UNTIL_LINE_END, [/""/, "string"], [/"/, "string", "@pop"], { include: "@constants" }, [/./, "string"]],
  constants: [[/\{\{/, ""], ...INLINE_DIRECTIVE, [/\{[^{}]*\}/, "constant"]],
  directive: [
    ...UNTIL_LINE_END,
    [/"[^"]*"?|'[^']*'?/, "string"],
    [/\/\/.*|\/\*.*?\*\//, "comment"],
    [/\d\w*/, "number"],
    [/\w+/, ""],
  ],
  pascal: [
    [/^\s*\[code\]\s*$/, "section"],
    [/^\s*\[[a-z]+\]\s*$/, { token: "section", switchTo: "@sections" }],
    // A pattern that starts with ^ is tried only at the start of a line, in all its alternatives.
    [/^\s*;.*/, "comment"],
    [/\/\/.*/, "comment"],
    ...DIRECTIVE,
    ...INLINE_DIRECTIVE,
    [/\{/, "comment", "@braces"],
    [/\(\*/, "comment", "@stars"],
    [/'[^']*'?|#\$?[\da-f]+/, "string"],
    [/\$[\da-f]+|\d+(\.\d+)?/, "number"],
    [/<event(?=\()/, "directive"],
    [/(true|false|nil|result)\b/, "constant"],
    [/(string|ansistring|integer|boolean|cardinal|longint|int64|word|byte|char|variant|extended)\b/, "type"],
    [/[a-z_]\w*(?=\()/, { cases: { "@keywords": "keyword", "@default": "name" } }],
    [/[a-z_]\w*/, { cases: { "@keywords": "keyword", "@default": "" } }],
  ],
  braces: [
    [/[^}]+/, "comment"],
    [/\}/, "comment", "@pop"],
  ],
  stars: [
    [/\*\)/, "comment", "@pop"],
    [/./, "comment"],
  ],
};

/** One grammar serves both languages, as section tags lead from either to the other. */
export function grammar(start: "sections" | "pascal"): languages.IMonarchLanguage {
  return { start, ignoreCase: true, defaultToken: "", keywords: [...KEYWORDS], tokenizer: TOKENIZER };
}

const QUOTES_AND_BRACKETS = (quote: string): languages.IAutoClosingPairConditional[] => [
  { open: "(", close: ")" },
  { open: "[", close: "]" },
  { open: quote, close: quote, notIn: ["string", "comment"] },
];

export const PASCAL_EDITING: languages.LanguageConfiguration = {
  comments: { lineComment: "//", blockComment: ["(*", "*)"] },
  brackets: [
    ["(", ")"],
    ["[", "]"],
  ],
  autoClosingPairs: QUOTES_AND_BRACKETS("'"),
  indentationRules: {
    increaseIndentPattern: /(\b(begin|try|except|finally|repeat|record)|^\s*case\b.*\bof)\s*$/i,
    decreaseIndentPattern: /^\s*(end(;|\s)|(except|finally)\s*$|until\s)/i,
  },
};

export const SCRIPT_EDITING: languages.LanguageConfiguration = {
  comments: { lineComment: ";" },
  brackets: [["(", ")"]],
  autoClosingPairs: QUOTES_AND_BRACKETS('"'),
};
