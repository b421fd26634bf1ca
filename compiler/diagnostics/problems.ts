import { distance } from "fastest-levenshtein";
import { HostError } from "../host/host";
import { type Phrase, spanOf } from "../source/source-line";
import type { Diagnostic, Severity, Span } from "./diagnostic";

export type Place = Phrase | Span;

export const spanAt = (place: Place): Span => ("line" in place ? spanOf(place) : place);

/** Collects what is wrong, so that one run reports all of it. */
export class Problems {
  readonly all: Diagnostic[] = [];

  error(code: string, place: Place, message: string, replacement?: string): void {
    this.add("error", code, place, message, replacement);
  }

  warning(code: string, place: Place, message: string, replacement?: string): void {
    this.add("warning", code, place, message, replacement);
  }

  notice(code: string, place: Place, message: string): void {
    this.add("notice", code, place, message);
  }

  /** Reports a name that is not among the known ones, and offers the nearest. */
  unknown(code: string, name: Phrase, message: string, known: Iterable<string>, severity: Severity = "error"): void {
    const nearest = nearestName(name.text, known);
    this.add(severity, code, name, nearest ? `${message} Did you mean "${nearest}"?` : message, nearest);
  }

  /** Runs an action that uses the host, and reports a failure at the place that asked for it. */
  attempt<T>(place: Place, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      this.error("unreadable-file", place, error.message);
      return undefined;
    }
  }

  private add(severity: Severity, code: string, place: Place, message: string, replacement?: string): void {
    const span = spanAt(place);
    const fix = replacement === undefined ? {} : { fix: { title: `Change to ${replacement}`, span, replacement } };
    this.all.push({ code, severity, message, span, ...fix });
  }
}

export function nearestName(name: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.min(Math.ceil(name.length / 3), 3) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= bestDistance) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}
