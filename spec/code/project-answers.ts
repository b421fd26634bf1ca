import type { Span } from "@/compiler/diagnostics/diagnostic";
import type { LanguageService } from "@/compiler/service";
import type { Completion, Described, Fold, Position, SignatureHelp, ThingKind } from "@/compiler/service/answers";
import type { EventTemplate } from "@/compiler/service/pascal/events";
import type { SpecProblem } from "../check";
import { changeOf, type Edit } from "../edits";
import type { EmittedScript } from "../emit/emit-script";
import type { FunctionRole } from "../kinds/fields";
import { PROJECT_LAYOUT } from "../payload";
import type { Spec } from "../schema";
import { type CodeProblem, callProblems, compilerProblems, nameProblems } from "./code-problems";
import { DESIGNER_API } from "./designer-api";
import { renameRoutineInFields } from "./rename-routine";
import { isSameSource, type Location, ScriptMap, type SourceRef, sourcesOf } from "./script-map";
import { replaceRanges, type TextPoint, type TextRange } from "./text-range";

export type Caret = TextPoint & { source: SourceRef };

export type OutlineEntry = {
  source: SourceRef;
  name: string;
  detail?: string;
  kind: ThingKind;
  range: TextRange;
  nameRange: TextRange;
};

export type CodeReport = {
  problems: CodeProblem[];
  /** What the code lacks for the designer's fields. */
  inFields: SpecProblem[];
  /** False if the script reads a file that could not be fetched. The compiler's problems are then left out. */
  isComplete: boolean;
  outline: OutlineEntry[];
  routines: Record<FunctionRole, Completion[]>;
};

type Compiled = { spec: Spec; script: EmittedScript; service: LanguageService; isComplete: boolean };

const FILE = PROJECT_LAYOUT.script;

function isGenerated({ label }: Completion): boolean {
  return /^Ss([A-Z][A-Za-z]*_|[A-Z][a-z]+\d+$)/.test(label);
}

function isApi({ label }: Completion): boolean {
  return DESIGNER_API.some(({ name }) => name === label);
}

/** The language service's answers about the whole script, in terms of the author's entries. */
export class ProjectAnswers {
  private readonly map: ScriptMap;
  private readonly service: LanguageService;

  constructor(private readonly compiled: Compiled) {
    this.map = new ScriptMap(compiled.script);
    this.service = compiled.service;
  }

  report(): CodeReport {
    const { spec, script, isComplete } = this.compiled;
    const diagnostics = isComplete ? this.service.diagnostics : [];
    const inCode = compilerProblems(diagnostics, this.map);
    const own = (role: FunctionRole): Completion[] =>
      this.service.routinesFor(role).filter((routine) => routine.rank === 0 && !isGenerated(routine));
    return {
      problems: [...inCode, ...nameProblems(spec)],
      // A half-typed routine would seem to be missing.
      inFields: inCode.some(({ severity, source }) => severity === "error" && source.list === "code")
        ? []
        : callProblems(diagnostics, script),
      isComplete,
      outline: this.outline(),
      routines: { check: own("check"), step: own("step"), value: own("value") },
    };
  }

  complete(caret: Caret): { range: TextRange; items: Completion[] } | undefined {
    const found = this.at(caret, (at) => this.service.complete(at));
    const items = found?.items.filter((item) => !isGenerated(item) || isApi(item)) ?? [];
    return found && { range: this.map.locate(found.span).range, items };
  }

  signature(caret: Caret): SignatureHelp | undefined {
    return this.at(caret, (at) => this.service.signature(at));
  }

  hover(caret: Caret): (Described & { range: TextRange }) | undefined {
    const found = this.at(caret, (at) => this.service.hover(at));
    return found && { heading: found.heading, help: found.help, range: this.map.locate(found.span).range };
  }

  definitions(caret: Caret): Location[] {
    return this.locateAll(this.at(caret, (at) => this.service.definitions(at)));
  }

  references(caret: Caret): Location[] {
    return this.locateAll(this.at(caret, (at) => this.service.references(at)));
  }

  rename(caret: Caret, name: string): { edits: Edit[] } | { refusal: string } {
    const renaming = this.at(caret, (at) => this.service.rename(at, name)) ?? { refusal: "There is no name here." };
    if ("refusal" in renaming) return renaming;
    if (renaming.spans.some(({ file }) => file !== FILE))
      return { refusal: "One of your uploaded files names it too." };
    if (this.definitions(caret).some(({ source }) => !source)) {
      return { refusal: "The designer makes this name, so code cannot change it." };
    }
    const places = this.locateAll(renaming.spans);
    const routine = /^(?:function|procedure) (\w+)/.exec(this.hover(caret)?.heading ?? "")?.[1];
    if (!routine && places.some(({ source }) => !source)) return { refusal: "A designer item uses this name too." };
    const { spec } = this.compiled;
    const edits = sourcesOf(spec).flatMap((source) => {
      const ranges = places.filter((place) => isSameSource(place.source, source)).map(({ range }) => range);
      return ranges.length > 0 ? changeOf(source, { text: replaceRanges(source.text, ranges, name) }) : [];
    });
    return { edits: [...edits, ...(routine ? renameRoutineInFields(spec, routine, name) : [])] };
  }

  outline(): OutlineEntry[] {
    const items = this.service.outline(FILE).flatMap((item) => [item, ...item.children]);
    return items.flatMap(({ name, detail, kind, span, nameSpan }) => {
      const { source, range } = this.map.locate(span);
      return source ? { source, name, detail, kind, range, nameRange: this.map.locate(nameSpan).range } : [];
    });
  }

  folds(source: SourceRef): Fold[] {
    const all = this.service.folds(FILE);
    const { lines } = this.map;
    const startOf = (line: number): number => lines.offsetAt({ lineNumber: line + 1, column: 1 });
    return all.flatMap(({ firstLine, lastLine }) => {
      const { source: found, range } = this.map.locate({ start: startOf(firstLine), end: startOf(lastLine) });
      const fold = { firstLine: range.startLineNumber - 1, lastLine: range.endLineNumber - 1 };
      return isSameSource(found, source) && fold.firstLine < fold.lastLine ? fold : [];
    });
  }

  events(): EventTemplate[] {
    return this.service.events();
  }

  private at<Answer>(caret: Caret, ask: (at: Position) => Answer): Answer | undefined {
    const offset = this.map.offsetOf(caret.source, caret);
    return offset === undefined ? undefined : ask({ file: FILE, offset });
  }

  private locateAll(spans: readonly Span[] = []): Location[] {
    return spans.filter(({ file }) => file === FILE).map((span) => this.map.locate(span));
  }
}
