import { type CompileOptions, compile } from "../compile";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { Problems } from "../diagnostics/problems";
import { ENGINE_PREFIX } from "../host/paths";
import { compilePascal, type PascalCompilation } from "../pascal";
import { type SourceLine, splitLines } from "../source/source-line";
import type { Vocabulary } from "./answers";
import { type Document, readDocument, tagIn } from "./document";

export type Analysis = {
  diagnostics: Diagnostic[];
  /** The author's files. */
  documents: ReadonlyMap<string, Document>;
  /** The engine's own files that the script reads. */
  engineTexts: readonly string[];
  pascal: PascalCompilation;
  vocabulary: Vocabulary;
};

/** The section that is open where each file is first read. */
function startingSections(lines: readonly SourceLine[]): Map<string, string> {
  const sections = new Map<string, string>();
  let open = "";
  for (const { text, origins } of lines) {
    if (!sections.has(origins[0].span.file)) sections.set(origins[0].span.file, open);
    open = tagIn(text) ?? open;
  }
  return sections;
}

/** For while a half-typed directive stops the preprocessor: the Pascal as it stands. */
function pascalAsTyped(documents: Iterable<Document>, script: string): PascalCompilation {
  const lines = [...documents]
    .reverse()
    .flatMap(({ file, text, lines: typed }) =>
      splitLines(file, text).filter((_line, index) => typed[index]?.kind === "pascal"),
    );
  return compilePascal({ lines, requirements: [], span: { file: script, start: 0, end: 0 } }, new Problems());
}

export function analyze(options: CompileOptions, vocabulary: Vocabulary): Analysis {
  const { diagnostics, sources, lines = [], pascal } = compile({ canSign: true, ...options });
  const sections = startingSections(lines);
  const documents = new Map<string, Document>();
  const engineTexts: string[] = [];
  for (const [file, text] of sources) {
    if (file.startsWith(ENGINE_PREFIX) || /\.isl$/i.test(file)) engineTexts.push(text);
    else documents.set(file, readDocument(file, text, file === options.script ? "" : (sections.get(file) ?? "")));
  }
  return {
    diagnostics,
    documents,
    engineTexts,
    vocabulary,
    pascal: pascal ?? pascalAsTyped(documents.values(), options.script),
  };
}
