import type { Span } from "../diagnostics/diagnostic";

export type Position = { file: string; offset: number };

export type ThingKind =
  | "keyword"
  | "function"
  | "method"
  | "event"
  | "variable"
  | "constant"
  | "type"
  | "property"
  | "field"
  | "section"
  | "directive"
  | "parameter"
  | "value"
  | "macro"
  | "name";

/** `heading` is code, `help` is plain text. */
export type Described = { heading?: string; help?: string };

export type Completion = Described & {
  label: string;
  kind: ThingKind;
  /** What to insert, if not the label. `$0` is where the caret goes. */
  snippet?: string;
  /** Lower comes first. */
  rank?: number;
};

/** The items replace `span`. */
export type Completions = { span: Span; items: Completion[] };

export type Hover = Described & { span: Span };

/** `parameters` are stretches of the heading. */
export type SignatureHelp = Described & { heading: string; parameters: [start: number, end: number][]; active: number };

export type OutlineItem = {
  name: string;
  detail?: string;
  kind: ThingKind;
  span: Span;
  nameSpan: Span;
  children: OutlineItem[];
};

/** Lines count from 0. */
export type Fold = { firstLine: number; lastLine: number };

/** What a project adds to the language. */
export type Vocabulary = {
  /** Routines that a script gets by naming them, as Pascal headings. */
  routines?: readonly { heading: string; help: string }[];
  /** By a routine's name, the texts that its first argument can be. */
  names?: Readonly<Record<string, readonly { name: string; help?: string }[]>>;
};

export function completions(
  labels: Iterable<string>,
  kind: ThingKind,
  helpOf?: (label: string) => string | undefined,
): Completion[] {
  return Array.from(labels, (label) => ({ label, kind, help: helpOf?.(label) }));
}
