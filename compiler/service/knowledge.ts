import { once } from "../pascal/library/lazy";
import type { PascalSymbol } from "../pascal/model/symbols";
import type { Analysis } from "./analysis";
import type { Completion, Described, Position } from "./answers";
import { covers, lineAt, tagIn } from "./document";
import type { Mention, NameKind } from "./mention";
import { describeSymbol } from "./pascal/describe-symbol";
import { pascalMentions } from "./pascal/mentions";
import { type RoutineRole, roleOf } from "./pascal/routine-roles";
import { createScopes, librarySymbols, type Scope } from "./pascal/scope";
import { macroMentions } from "./preprocessor/macros";
import { sectionMentions } from "./sections/mentions";

/** What is worked out of an analysis, when it is first asked for. */
export class Knowledge {
  readonly scopeAt: (at: Position) => Scope;

  constructor(readonly analysis: Analysis) {
    this.scopeAt = createScopes(analysis);
  }

  readonly mentions: () => Mention[] = once(() => {
    const outside = this.scopeAt({ file: "", offset: 0 });
    const findRoutine = (name: string): PascalSymbol | undefined =>
      [outside.find(name.toUpperCase())].find((symbol) => symbol?.kind === "routine");
    const documents = [...this.analysis.documents.values()];
    const ofMacros = documents.flatMap(macroMentions);
    const macros = new Set(ofMacros.filter(({ declares }) => declares).map(({ subject }) => subject));
    return [
      ...ofMacros.filter(({ subject }) => macros.has(subject)),
      ...pascalMentions(this.analysis, this.scopeAt),
      ...documents.flatMap((document) => sectionMentions(document, findRoutine)),
    ];
  });

  mentionAt({ file, offset }: Position): Mention | undefined {
    return this.mentions().find(({ span }) => span.file === file && covers(span, offset));
  }

  mentionsOf(subject: Mention["subject"]): Mention[] {
    return this.mentions().filter((mention) => mention.subject === subject);
  }

  textOf({ span }: Mention): string {
    return this.analysis.documents.get(span.file)?.text.slice(span.start, span.end) ?? "";
  }

  describe(subject: Mention["subject"]): Described {
    if (typeof subject !== "string") return describeSymbol(subject, this.analysis);
    const { span } = this.mentions().find((mention) => mention.subject === subject && mention.declares) ?? {};
    const document = span && this.analysis.documents.get(span.file);
    return document ? { heading: lineAt(document, span.start).text.trim().slice(0, 300) } : {};
  }

  /** The names of this kind that the script can use. */
  namesOf(kind: NameKind): Completion[] {
    const declared = this.mentions().filter(
      ({ subject, declares }) => declares && typeof subject === "string" && subject.startsWith(`${kind}:`),
    );
    const own = Array.from(
      new Map(declared.map((mention) => [mention.subject, mention])).values(),
      (mention): Completion => {
        return {
          label: this.textOf(mention),
          kind: kind === "macro" ? "macro" : "name",
          rank: 0,
          ...this.describe(mention.subject),
        };
      },
    );
    return kind === "message" ? [...own, ...this.engineMessages("CustomMessages")] : own;
  }

  engineMessages(section: "Messages" | "CustomMessages"): Completion[] {
    const messages = new Map<string, Completion>();
    let open: string | undefined;
    for (const line of this.analysis.engineTexts.flatMap((text) => text.split(/\r?\n/))) {
      open = tagIn(line) ?? open;
      const [, label, help] = /^(\w+)=(.*)/.exec(line) ?? [];
      if (label && open === section.toLowerCase() && !messages.has(label))
        messages.set(label, { label, kind: "name", rank: 1, help });
    }
    return [...messages.values()];
  }

  routinesFor(role: RoutineRole): Completion[] {
    const standard = librarySymbols().filter(
      (symbol) => role === "check" && symbol.kind === "routine" && symbol.signature.parameters.length === 0,
    );
    return [...this.analysis.pascal.program.declarations, ...standard]
      .filter((symbol) => symbol.kind === "routine" && roleOf(symbol) === role)
      .map((symbol) => ({
        label: symbol.name,
        kind: "function",
        rank: symbol.declaredAt ? 0 : 1,
        ...this.describe(symbol),
      }));
  }
}
