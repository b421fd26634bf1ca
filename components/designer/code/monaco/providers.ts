import { toast } from "sonner";
import type { Completion } from "@/compiler/service/answers";
import type { Caret } from "@/spec/code/project-answers";
import { isSameSource, type Location } from "@/spec/code/script-map";
import type { TextRange } from "@/spec/code/text-range";
import type { SpecState } from "../../state/spec-store";
import type { CodeService } from "../service/code-service";
import { KINDS } from "./kinds";
import { LANGUAGES, monaco } from "./monaco";
import { markerOf, type SourceModels } from "./source-models";

type Model = monaco.editor.ITextModel;

type Parts = { service: CodeService; models: SourceModels; latest(): SpecState };

/** Help can be the author's own comment, which must stay text. */
function plain(text: string): monaco.IMarkdownString {
  return { value: text.replace(/[!-/:-@[-`{-~]/g, "\\$&") };
}

/** What opens once an item is inserted: a routine's parameters, or the values that can follow a name. */
const NEXT_HELP: [ending: RegExp, command: monaco.languages.Command][] = [
  [/\(\$0\)$/, { id: "editor.action.triggerParameterHints", title: "Show the parameters" }],
  [/(: ?|=)\$0\}?$/, { id: "editor.action.triggerSuggest", title: "Show the values" }],
];

function suggestion(item: Completion, range: TextRange): monaco.languages.CompletionItem {
  const { label, kind, heading, help, snippet, rank = 0 } = item;
  const next = NEXT_HELP.find(([ending]) => ending.test(snippet ?? ""))?.[1];
  return {
    label: heading || !help ? label : { label, description: help },
    range,
    kind: KINDS[kind][0],
    detail: heading,
    documentation: help,
    sortText: `${rank}${label}`,
    insertText: snippet?.replace(/\$(?!0)|[\\}]/g, "\\$&") ?? label,
    insertTextRules: snippet ? monaco.languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
    command: next,
  };
}

function shareALine(a: TextRange, b: TextRange): boolean {
  return a.startLineNumber <= b.endLineNumber && b.startLineNumber <= a.endLineNumber;
}

/** Connects Monaco's features to the language service, for the author's entries. */
export function registerProviders({ service, models, latest }: Parts): monaco.IDisposable[] {
  const { languages } = monaco;
  const ids = Object.values(LANGUAGES);

  /** A service that fails gives no help. The view says why. */
  function withCaret<Answer>(
    answer: (caret: Caret, model: Model) => Promise<Answer>,
  ): (model: Model, position?: monaco.IPosition) => Promise<Answer | undefined> {
    return async (model, position) => {
      const source = models.sourceAt(model.uri);
      const { lineNumber = 1, column = 1 } = position ?? {};
      return source && answer({ source, lineNumber, column }, model).catch(() => undefined);
    };
  }

  async function toLocations(found: Location[]): Promise<monaco.languages.Location[]> {
    const generated = found.some(({ source }) => !source) && models.showGenerated(await service.script());
    return found.flatMap(({ source, range }) => {
      const uri = source ? models.find(source)?.model.uri : generated;
      return uri ? { uri, range } : [];
    });
  }

  async function rename(caret: Caret, name: string): Promise<monaco.languages.WorkspaceEdit> {
    const { spec } = latest();
    const renaming = await service.ask("rename", caret, name);
    if ("refusal" in renaming) toast.error(renaming.refusal);
    else if (spec !== latest().spec) toast.error("The project changed meanwhile. Rename it again.");
    else {
      // One step for all the files and fields. Monaco's texts follow the spec.
      latest().setRunning(false);
      latest().edit(...renaming.edits);
    }
    return { edits: [] };
  }

  async function fixes({ source }: Caret, model: Model, range: TextRange): Promise<monaco.languages.CodeActionList> {
    const versionId = model.getVersionId();
    const { problems } = await service.ask("report");
    const actions = problems.flatMap((problem): monaco.languages.CodeAction | [] => {
      const { fix, range: at } = problem;
      if (!fix || !shareALine(at, range) || !isSameSource(problem.source, source)) return [];
      const edits = [{ resource: model.uri, versionId, textEdit: { range: fix.range, text: fix.replacement } }];
      return {
        title: fix.title,
        kind: "quickfix",
        isPreferred: true,
        diagnostics: [markerOf(problem)],
        edit: { edits },
      };
    });
    return { actions, dispose: () => undefined };
  }

  return [
    languages.registerCompletionItemProvider(ids, {
      triggerCharacters: [".", "'", "{", "#", "["],
      provideCompletionItems: withCaret(async (caret) => {
        const found = await service.ask("complete", caret);
        return found && { suggestions: found.items.map((item) => suggestion(item, found.range)) };
      }),
    }),
    languages.registerSignatureHelpProvider(ids, {
      signatureHelpTriggerCharacters: ["(", ","],
      provideSignatureHelp: withCaret(async (caret) => {
        const found = await service.ask("signature", caret);
        if (!found) return undefined;
        const parameters = found.parameters.map((label) => ({ label }));
        const signatures = [{ label: found.heading, documentation: found.help, parameters }];
        return { value: { signatures, activeSignature: 0, activeParameter: found.active }, dispose: () => undefined };
      }),
    }),
    languages.registerHoverProvider(ids, {
      provideHover: withCaret(async (caret, model) => {
        const { heading, help, range } = (await service.ask("hover", caret)) ?? {};
        const code = heading
          ? [{ value: `~~~${model.getLanguageId()}\n${heading.replace(/\s*[\r\n]\s*/g, " ")}\n~~~` }]
          : [];
        return range && { range, contents: [...code, ...(help ? [plain(help)] : [])] };
      }),
    }),
    languages.registerDefinitionProvider(ids, {
      provideDefinition: withCaret(async (caret) => toLocations(await service.ask("definitions", caret))),
    }),
    languages.registerReferenceProvider(ids, {
      provideReferences: withCaret(async (caret) => toLocations(await service.ask("references", caret))),
    }),
    languages.registerRenameProvider(ids, {
      provideRenameEdits: (model, position, name) => withCaret((caret) => rename(caret, name))(model, position),
    }),
    languages.registerCodeActionProvider(ids, {
      provideCodeActions(model, range, { trigger }) {
        // Monaco also asks whenever the caret moves, which is worth a compilation only on a marked line.
        const isWanted =
          trigger === languages.CodeActionTriggerType.Invoke ||
          monaco.editor.getModelMarkers({ resource: model.uri }).some((mark) => shareALine(mark, range));
        return isWanted ? withCaret((caret) => fixes(caret, model, range))(model) : undefined;
      },
    }),
    languages.registerDocumentSymbolProvider(ids, {
      provideDocumentSymbols: (model) =>
        withCaret(async ({ source }) =>
          (await service.ask("outline"))
            .filter((entry) => isSameSource(entry.source, source))
            .map(({ name, detail = "", kind, range, nameRange }) => {
              return { name, detail, kind: KINDS[kind][1], tags: [], range, selectionRange: nameRange };
            }),
        )(model),
    }),
    languages.registerFoldingRangeProvider(ids, {
      provideFoldingRanges: (model) =>
        withCaret(async ({ source }) =>
          (await service.ask("folds", source)).map((fold) => ({ start: fold.firstLine + 1, end: fold.lastLine + 1 })),
        )(model),
    }),
  ];
}
