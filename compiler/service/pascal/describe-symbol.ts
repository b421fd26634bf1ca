import { getLibrary } from "../../pascal/library";
import { describeRoutine, describeType } from "../../pascal/model/describe";
import type { PascalSymbol, RoutineSymbol } from "../../pascal/model/symbols";
import type { PascalType } from "../../pascal/model/types";
import type { Analysis } from "../analysis";
import type { Described, ThingKind } from "../answers";
import { type Document, indexAt } from "../document";
import { EVENT_HELP } from "../help/events";
import { FUNCTION_HELP } from "../help/functions";
import { helpFor } from "../help/help-table";

function definitionOf(type: PascalType): string {
  if (type.kind === "class" || type.kind === "interface")
    return `${type.kind}${type.parent ? `(${type.parent.name})` : ""}`;
  if (type.kind === "record")
    return `record ${type.fields.map((field) => `${field.name}: ${describeType(field.type)}`).join("; ")} end`;
  return ["array", "staticArray", "set", "procedure"].includes(type.kind) ? describeType({ ...type, name: "" }) : "";
}

export function headingOf(symbol: PascalSymbol): string {
  const { name } = symbol;
  switch (symbol.kind) {
    case "routine":
      return describeRoutine(name, symbol.signature);
    case "property": {
      const indexes = symbol.signature.parameters.map(({ type }) => describeType(type)).join(", ");
      const access = symbol.setter ? "" : " (read-only)";
      return `property ${name}${indexes && `[${indexes}]`}: ${describeType(symbol.signature.result)}${access}`;
    }
    case "constant": {
      const { value, type } = symbol;
      const shown =
        typeof value === "string"
          ? `'${value.slice(0, 80).replaceAll("'", "''")}'`
          : typeof value === "bigint" && type.kind !== "enum" && value;
      return `const ${name}: ${describeType(type)}${shown === false ? "" : ` = ${shown}`}`;
    }
    case "type":
      return [`type ${name}`, definitionOf(symbol.type)].filter(Boolean).join(" = ");
    case "label":
      return `label ${name}`;
    default:
      return `${symbol.kind === "variable" ? "var " : ""}${name}: ${describeType(symbol.type)}`;
  }
}

export function eventOf({ origin, name, event }: RoutineSymbol): string | undefined {
  const named = typeof event?.value === "string" ? event.value : name;
  return origin === "script" ? getLibrary().events.get(named.toUpperCase())?.name : undefined;
}

export function thingKindOf(symbol: PascalSymbol): ThingKind {
  if (symbol.kind !== "routine") return symbol.kind === "label" ? "name" : symbol.kind;
  return symbol.owner ? "method" : eventOf(symbol) ? "event" : "function";
}

/** The comment on the lines right above a declaration. */
function commentAbove({ text, comments }: Document, offset: number): string {
  const pieces: string[] = [];
  let start = text.lastIndexOf("\n", offset) + 1;
  for (let index = indexAt(comments, start - 1); index >= 0; index--) {
    const comment = comments[index];
    if (!comment || !/^[ \t]*\r?\n?(<event.*\r?\n)?[ \t]*$/i.test(text.slice(comment.end, start))) break;
    if (text.slice(text.lastIndexOf("\n", comment.start) + 1, comment.start).trim() !== "") break;
    pieces.unshift(text.slice(comment.start, comment.end).replace(/^(\/\/|\{|\(\*)\s*|\s*(\}|\*\))$/g, ""));
    start = comment.start;
  }
  return pieces.join(" ");
}

export function describeSymbol(symbol: PascalSymbol, { pascal, documents }: Analysis): Described {
  const heading = headingOf(symbol);
  if (symbol.kind === "routine" && symbol.origin === "library")
    return { heading, help: helpFor(FUNCTION_HELP, symbol.name) };
  const event = symbol.kind === "routine" ? eventOf(symbol) : undefined;
  const isParameter = symbol.kind === "variable" && symbol.storage === "parameter";
  const declared = symbol.declaredAt && !isParameter ? pascal.spanOf(symbol.declaredAt) : undefined;
  const document = declared && documents.get(declared.file);
  const comment = document && commentAbove(document, declared.start);
  return { heading, help: [comment, event && helpFor(EVENT_HELP, event)].filter(Boolean).join("\n\n") || undefined };
}
