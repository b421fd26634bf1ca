import type { FieldRef } from "@/spec";
import type { CodeProblem } from "@/spec/code/code-problems";
import { isSameSource, ScriptMap, type Source, type SourceRef } from "@/spec/code/script-map";
import { changesBetween } from "@/spec/code/text-change";
import { ownerKey } from "../../state/places";
import type { LiveScript } from "../service/analyzer.worker";
import type { CheckedCode } from "../service/use-code";
import { applyChanges } from "./apply-changes";
import { LANGUAGES, monaco } from "./monaco";

type Model = monaco.editor.ITextModel;

/** `changedAt` is where the last edit that was not typed here made its first change. */
type Open = { source: SourceRef; model: Model; changedAt?: monaco.Position };

const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  notice: monaco.MarkerSeverity.Info,
};

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

export function markerOf({ severity, message, range }: CodeProblem): monaco.editor.IMarkerData {
  return { ...range, message, severity: SEVERITIES[severity] };
}

/** A Monaco text for each of the author's entries. The spec is the truth: they follow it, and report what is typed. */
export class SourceModels {
  private readonly open = new Map<string, Open>();
  private generated: Model | undefined;
  private script: LiveScript | undefined;
  private isFollowing = false;

  constructor(private readonly onType: (source: SourceRef, text: string, isNewLine: boolean) => void) {}

  find(source: SourceRef): Open | undefined {
    return this.open.get(ownerKey(source));
  }

  sourceAt(uri: monaco.Uri): SourceRef | undefined {
    return [...this.open.values()].find(({ model }) => model.uri.toString() === uri.toString())?.source;
  }

  follow(sources: readonly Source[]): void {
    for (const [key, { source, model }] of this.open) {
      if (sources.some((each) => isSameSource(each, source))) continue;
      model.dispose();
      this.open.delete(key);
    }
    for (const source of sources) {
      const language = source.isPascal ? LANGUAGES.pascal : LANGUAGES.script;
      const open = this.find(source) ?? this.create(source, language);
      const changes = changesBetween(open.model.getValue(), withLineFeeds(source.text));
      if (open.model.getLanguageId() !== language) monaco.editor.setModelLanguage(open.model, language);
      const [change] = changes;
      if (!change) continue;
      this.isFollowing = true;
      applyChanges(open.model, changes);
      this.isFollowing = false;
      open.changedAt = open.model.getPositionAt(change.start + change.text.length);
    }
  }

  /** A text that has changed since keeps its old marks, which move with it, until the next check. */
  mark({ problems, sources }: CheckedCode): void {
    for (const source of sources) {
      const model = this.find(source)?.model;
      if (model?.getValue() !== withLineFeeds(source.text)) continue;
      const own = problems.filter((problem) => isSameSource(problem.source, source));
      monaco.editor.setModelMarkers(model, "compiler", own.map(markerOf));
    }
  }

  /** Lists of references show the generated script from this. */
  showGenerated(script: LiveScript): monaco.Uri {
    const { text } = script;
    this.script = script;
    this.generated ??= monaco.editor.createModel("", LANGUAGES.script, monaco.Uri.file("/generated/setup.iss"));
    if (this.generated.getValue() !== text) this.generated.setValue(text);
    return this.generated.uri;
  }

  /** The author's text at a place, or the designer field that made it. */
  fieldAt(uri: monaco.Uri, range: monaco.IRange): FieldRef | undefined {
    const source = this.sourceAt(uri);
    if (source) return { ...source, name: "text", range };
    return this.script && new ScriptMap(this.script).fieldAt(monaco.Range.getStartPosition(range));
  }

  dispose(): void {
    this.follow([]);
    this.generated?.dispose();
  }

  private create({ list, id, name, text }: Source, language: string): Open {
    const uri = monaco.Uri.file(`/${list}/${id}/${name.replaceAll("/", " ")}`);
    const model = monaco.editor.createModel(withLineFeeds(text), language, uri);
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    model.updateOptions({ tabSize: 2, indentSize: 2, insertSpaces: true });
    const open = { source: { list, id }, model };
    model.onDidChangeContent(({ changes }) => {
      const isNewLine = changes.some((change) => change.text.includes("\n"));
      if (!this.isFollowing) this.onType(open.source, model.getValue(), isNewLine);
    });
    this.open.set(ownerKey(open.source), open);
    return open;
  }
}
