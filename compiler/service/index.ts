import type { CompileOptions } from "../compile";
import type { Diagnostic, Span } from "../diagnostics/diagnostic";
import { analyze } from "./analysis";
import type { Completion, Completions, Fold, Hover, OutlineItem, Position, SignatureHelp, Vocabulary } from "./answers";
import { type Document, type Line, lineAt } from "./document";
import { Knowledge } from "./knowledge";
import { completePascal } from "./pascal/complete";
import { type EventTemplate, eventTemplates } from "./pascal/events";
import type { RoutineRole } from "./pascal/routine-roles";
import { pascalSignature } from "./pascal/signature";
import { completeDirective, directiveBefore, directiveHover, directiveSignature } from "./preprocessor/assist";
import { type Renaming, rename } from "./rename";
import { completeSection } from "./sections/complete";
import { constantHover } from "./sections/constants";
import { sectionHover } from "./sections/hover";
import { folds, outline } from "./structure";

/** `directive` is what precedes the caret, if that is within a preprocessor directive. */
type Caret = { document: Document; line: Line; directive?: string };

/** Answers an editor's questions about one state of a script, however broken that is. Make a new one after an edit. */
export class LanguageService {
  readonly diagnostics: Diagnostic[];
  private readonly knowledge: Knowledge;

  constructor(options: CompileOptions, vocabulary: Vocabulary = {}) {
    this.knowledge = new Knowledge(analyze(options, vocabulary));
    this.diagnostics = this.knowledge.analysis.diagnostics;
  }

  complete(at: Position): Completions | undefined {
    const { document, line, directive } = this.caretAt(at) ?? {};
    if (!document || !line || line.kind === "comment") return undefined;
    if (directive !== undefined) return completeDirective(document, line, at.offset, directive, this.knowledge);
    if (line.kind === "pascal") return completePascal(document, at.offset, this.knowledge);
    return completeSection(document, line, at.offset, this.knowledge);
  }

  signature(at: Position): SignatureHelp | undefined {
    const caret = this.caretAt(at);
    if (caret?.directive !== undefined) return directiveSignature(caret.directive, this.knowledge);
    return caret?.line.kind === "pascal" ? pascalSignature(caret.document, at.offset, this.knowledge) : undefined;
  }

  hover(at: Position): Hover | undefined {
    const { document, line, directive } = this.caretAt(at) ?? {};
    if (!document || !line || line.kind === "comment") return undefined;
    const mention = this.knowledge.mentionAt(at);
    const described = mention && this.knowledge.describe(mention.subject);
    if (mention && described?.heading) return { span: mention.span, ...described };
    if (directive !== undefined) return directiveHover(document, at.offset, directive, this.knowledge);
    const constant = constantHover(document, line.start, at.offset);
    return constant ?? (line.kind === "pascal" ? undefined : sectionHover(document, line, at.offset));
  }

  definitions(at: Position): Span[] {
    return this.references(at, ({ declares }) => declares === true);
  }

  references(at: Position, isWanted: (mention: { declares?: boolean }) => boolean = () => true): Span[] {
    const subject = this.knowledge.mentionAt(at)?.subject;
    const mentions = subject ? this.knowledge.mentionsOf(subject).filter(isWanted) : [];
    return mentions.map(({ span }) => span).sort((a, b) => a.file.localeCompare(b.file) || a.start - b.start);
  }

  rename(at: Position, name: string): Renaming {
    return rename(at, name, this.knowledge);
  }

  outline(file: string): OutlineItem[] {
    const document = this.knowledge.analysis.documents.get(file);
    return document ? outline(document, this.knowledge.analysis) : [];
  }

  folds(file: string): Fold[] {
    const document = this.knowledge.analysis.documents.get(file);
    return document ? folds(document, this.knowledge.analysis) : [];
  }

  /** A new handler for each event, to add to the code. */
  events(): EventTemplate[] {
    const { declarations } = this.knowledge.analysis.pascal.program;
    return eventTemplates((name) => declarations.some((symbol) => symbol.name.toUpperCase() === name.toUpperCase()));
  }

  /** The routines that an entry can use in this role, the script's own with rank 0. */
  routinesFor(role: RoutineRole): Completion[] {
    return this.knowledge.routinesFor(role);
  }

  private caretAt({ file, offset }: Position): Caret | undefined {
    const document = this.knowledge.analysis.documents.get(file);
    const line = document && lineAt(document, offset);
    return document && line && { document, line, directive: directiveBefore(line, offset) };
  }
}
