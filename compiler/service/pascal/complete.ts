import { DEPRECATED_FUNCTIONS, declaredName } from "../../engine/script-api";
import { words } from "../../engine/words";
import { KEYWORDS, type Token } from "../../pascal/lex/tokens";
import { getLibrary } from "../../pascal/library";
import type { PascalSymbol } from "../../pascal/model/symbols";
import { type Completion, type Completions, completions } from "../answers";
import { type Document, indexAt, wordAt } from "../document";
import type { Knowledge } from "../knowledge";
import { completeConstant } from "../sections/constants";
import { describeSymbol, thingKindOf } from "./describe-symbol";
import { openBracket, symbolAt, typeEndingAt } from "./designator";
import { eventTemplates } from "./events";
import { NAMING_ROUTINES } from "./mentions";
import { librarySymbols, membersOf, type Scope } from "./scope";

/** Reserved, but of no use in a script. */
const DEAD_KEYWORDS: readonly string[] = words(`class constructor destructor export finalization implementation
  inherited initialization override private program property protected public published unit uses virtual`);

function offer(symbols: readonly PascalSymbol[], rank: number, { analysis }: Knowledge): Completion[] {
  return symbols
    .filter(({ name, declaredAt }) => name !== "" && (declaredAt || !(name in DEPRECATED_FUNCTIONS)))
    .map((symbol) => {
      const takesArguments = symbol.kind === "routine" && symbol.signature.parameters.length > 0;
      const snippet = takesArguments ? `${symbol.name}($0)` : undefined;
      return { label: symbol.name, kind: thingKindOf(symbol), rank, snippet, ...describeSymbol(symbol, analysis) };
    });
}

function completeText(
  document: Document,
  index: number,
  offset: number,
  knowledge: Knowledge,
): Completions | undefined {
  const { tokens, text } = document;
  const [callee, opener, token] = tokens.slice(Math.max(0, index - 2), index + 1);
  const constant = token && completeConstant(document, token.start, offset, knowledge);
  if (constant || !callee || opener?.kind !== "(" || !token) return constant;
  const span = wordAt(document, offset, /[\w\\/]/);
  if (callee.key === "EVENT") {
    return {
      span,
      items: eventTemplates(() => false).map(({ name, heading, help }) => ({
        label: name,
        kind: "event",
        heading,
        help,
      })),
    };
  }
  const own = Object.entries(knowledge.analysis.vocabulary.names ?? {}).find(
    ([name]) => name.toUpperCase() === text.slice(callee.start, callee.end).toUpperCase(),
  );
  const named = NAMING_ROUTINES[callee.key];
  const items: Completion[] =
    own?.[1].map(({ name, help }) => ({ label: name, kind: "name", help })) ?? (named ? knowledge.namesOf(named) : []);
  return { span, items };
}

function isTypeWanted(tokens: readonly Token[], last: number, scope: Scope, isInStatements: boolean): boolean {
  const kind = tokens[last]?.kind;
  if (kind === "as" || kind === "is") return true;
  return (kind === ":" || kind === "of") && (!scope.body || !isInStatements);
}

/** The members of the enumeration that an argument, an assignment or a comparison calls for. */
function fittingConstants(tokens: readonly Token[], last: number, scope: Scope): PascalSymbol[] {
  const bracket = openBracket(tokens, last);
  const callee = bracket && symbolAt(tokens, bracket.index - 1, scope);
  const parameters = callee?.kind === "routine" ? callee.signature.parameters : [];
  const wanted = [":=", "=", "<>"].includes(tokens[last]?.kind ?? "")
    ? typeEndingAt(tokens, last - 1, scope)
    : parameters[bracket?.commas ?? 0]?.type;
  if (wanted?.kind !== "enum") return [];
  return [...scope.own(), ...getLibrary().constants.values()].filter(
    (symbol) => symbol.kind === "constant" && symbol.type === wanted,
  );
}

export function completePascal(document: Document, offset: number, knowledge: Knowledge): Completions | undefined {
  const { tokens, comments, text, file } = document;
  const { pascal, vocabulary } = knowledge.analysis;
  const comment = comments[indexAt(comments, offset - 1)];
  if (comment && (offset < comment.end || (offset === comment.end && text[comment.start] === "/"))) return undefined;
  const index = indexAt(tokens, offset - 1);
  const token = tokens[index];
  if (token?.text.startsWith("'") && offset < token.end + (token.kind === "invalid" ? 1 : 0))
    return completeText(document, index, offset, knowledge);

  const span = wordAt(document, offset);
  const last = indexAt(tokens, span.start - 1);
  const previous = tokens[last];
  const scope = knowledge.scopeAt({ file, offset });
  const hasArguments = text[span.end] === "(" || previous?.kind === "@";
  const answer = (items: Completion[]): Completions => {
    const distinct = new Map(
      items
        .toReversed()
        .map((item) => [item.label.toUpperCase(), hasArguments ? { ...item, snippet: undefined } : item]),
    );
    return { span, items: [...distinct.values()].reverse() };
  };
  if (previous?.kind === ".") {
    const owner = typeEndingAt(tokens, last - 1, scope);
    const isClass = symbolAt(tokens, last - 1, scope)?.kind === "type";
    const isConstructor = (member: PascalSymbol): boolean =>
      member.kind === "routine" && member.origin === "constructor";
    return answer(
      offer(owner ? membersOf(owner).filter((member) => isConstructor(member) === isClass) : [], 0, knowledge),
    );
  }

  const isTaken = (name: string): boolean =>
    pascal.program.declarations.some(
      (symbol) =>
        symbol.name.toUpperCase() === name.toUpperCase() &&
        symbol.declaredAt &&
        pascal.spanOf(symbol.declaredAt).start !== span.start,
    );
  const events = (): Completion[] =>
    eventTemplates(isTaken).map(({ name, ...rest }) => ({ label: name, kind: "event", rank: 1, ...rest }));
  if (previous?.kind === "function" || previous?.kind === "procedure") {
    const keyword = `${previous.kind} `;
    return answer(
      events().flatMap((event) =>
        event.snippet?.startsWith(keyword) ? { ...event, snippet: event.snippet.slice(keyword.length) } : [],
      ),
    );
  }
  const block = scope.body && pascal.spanOf(scope.body.block);
  const isInStatements =
    block !== undefined && block.start < offset && /^begin/i.test(text.slice(block.start, block.start + 5));
  const keywords = completions(
    KEYWORDS.filter((word) => !DEAD_KEYWORDS.includes(word)),
    "keyword",
  ).map((item) => ({ ...item, rank: 2 }));
  if (isTypeWanted(tokens, last, scope, isInStatements)) {
    const isType = ({ kind }: PascalSymbol): boolean => kind === "type";
    return answer([
      ...offer(scope.own().filter(isType), 1, knowledge),
      ...offer(librarySymbols().filter(isType), 2, knowledge),
      ...keywords,
    ]);
  }
  if (!scope.body && (!previous || previous.kind === ";")) return answer([...events(), ...keywords]);
  const provided = (vocabulary.routines ?? []).map(({ heading, help }): Completion => {
    const label = declaredName(heading);
    return {
      label,
      kind: "function",
      rank: 2,
      heading,
      help,
      snippet: heading.includes("(") ? `${label}($0)` : undefined,
    };
  });
  return answer([
    ...offer(fittingConstants(tokens, last, scope), 0, knowledge),
    ...provided,
    ...offer(scope.own(), 1, knowledge),
    ...keywords,
    ...offer(librarySymbols(), 3, knowledge),
  ]);
}
