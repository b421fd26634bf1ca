import type { Severity } from "../diagnostics/diagnostic";

/** A stretch of the program's text, which is the lines of [Code] after preprocessing, joined by line feeds. */
export type Range = { start: number; end: number };

/** A problem, before its range is mapped to the author's own source. */
export type Finding = { severity: Severity; code: string; range: Range; message: string; replacement?: string };
