import type { ThingKind } from "@/compiler/service/answers";
import { monaco } from "./monaco";

const { CompletionItemKind: Item, SymbolKind: Outline } = monaco.languages;

/** The icons of each kind of thing, in completions and in outlines. */
export const KINDS: Record<ThingKind, [monaco.languages.CompletionItemKind, monaco.languages.SymbolKind]> = {
  keyword: [Item.Keyword, Outline.Key],
  function: [Item.Function, Outline.Function],
  method: [Item.Method, Outline.Method],
  event: [Item.Event, Outline.Event],
  variable: [Item.Variable, Outline.Variable],
  constant: [Item.Constant, Outline.Constant],
  type: [Item.Class, Outline.Class],
  property: [Item.Property, Outline.Property],
  field: [Item.Field, Outline.Field],
  section: [Item.Module, Outline.Module],
  directive: [Item.Property, Outline.Property],
  parameter: [Item.Field, Outline.Field],
  value: [Item.EnumMember, Outline.EnumMember],
  macro: [Item.Constant, Outline.Constant],
  name: [Item.Reference, Outline.String],
};
