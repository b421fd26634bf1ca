import type { FieldRef, Owner } from "../parts";
import type { Piece, ScriptText } from "./script-text";
import { type ScriptSection, SECTION_ORDER, type TextStatement } from "./statement";

/** A line, or a block of Pascal. `defines` is the name that a `#define` gives. */
export type Line = { pieces: Piece[]; owner?: Owner; isParagraph?: boolean; defines?: string };

export type Place = ScriptSection | "Code" | "";

type Queue = { lines: Line[]; printed: number };

const PLACES: Place[] = ["", ...SECTION_ORDER, "Code"];

/** After such text it is not certain which section is open. */
const MAY_OPEN_SECTION = /^[ \t]*(\[|\{#|#[ \t]*(?!if|el|endif|define|undef|error|pragma|(re)?dim))/im;

/**
 * Prints the sections in their order. Script text that has a place goes in between, after the lines that it came after
 * in its script, so that both the tables' order and the preprocessor's state are what they were there.
 */
export class Layout {
  private readonly queues = new Map<Place, Queue>(PLACES.map((place) => [place, { lines: [], printed: 0 }]));
  private readonly positions = new Map<string, Map<Place, number>>();
  private readonly defined = new Map<string, number>();
  private readonly texts: { statement: TextStatement; field: FieldRef }[] = [];
  private open: Place | undefined = "";
  private isAfterText = false;

  constructor(private readonly script: ScriptText) {}

  add(place: Place, line: Line): void {
    const count = this.queue(place).lines.push(line);
    if (line.defines) this.defined.set(line.defines.toLowerCase(), count);
    if (line.owner && "id" in line.owner) {
      this.positions.set(line.owner.id, (this.positions.get(line.owner.id) ?? new Map()).set(place, count));
    }
  }

  addText(statement: TextStatement, field: FieldRef): void {
    this.texts.push({ statement, field });
  }

  /** `settled` says how many of the defines depend on nothing, and so come first. */
  print(settled: number): void {
    this.flush("", settled);
    for (const { statement, field } of this.texts.filter(({ statement }) => statement.after)) {
      const due = this.dueBefore(statement.after ?? []);
      const order = [...PLACES.filter((place) => !place || place !== statement.startsIn), statement.startsIn];
      for (const place of order) this.flush(place, due.get(place) ?? 0);
      this.printText(statement, field);
    }
    for (const place of PLACES) {
      this.flush(place, Number.POSITIVE_INFINITY);
      for (const { statement, field } of this.texts) {
        if (!statement.after && statement.startsIn === place) this.printText(statement, field);
      }
    }
  }

  private queue(place: Place): Queue {
    return this.queues.get(place) as Queue;
  }

  private dueBefore(after: readonly string[]): Map<Place, number> {
    const due = new Map<Place, number>(after.includes("[Setup]") ? [["Setup", Number.POSITIVE_INFINITY]] : []);
    for (const id of after) {
      for (const [place, count] of this.positions.get(id) ?? []) due.set(place, Math.max(count, due.get(place) ?? 0));
    }
    return due;
  }

  private enter(place: Place): void {
    if (place === "" || place === this.open) return;
    this.script.paragraph(`[${place}]`);
    this.open = place;
  }

  private flush(place: Place, count: number): void {
    const queue = this.queue(place);
    for (let line = queue.lines[queue.printed]; line && queue.printed < count; line = queue.lines[queue.printed]) {
      const text = line.pieces.map((piece) => piece.text).join();
      if (place === "" && /\bSetupSetting\b/i.test(text)) this.flushSetupEarly();
      queue.printed++;
      if (place !== "") this.defineWhatIsNamed(text);
      else if (this.isAfterText) this.script.line();
      this.enter(place);
      if (line.isParagraph) this.script.line();
      this.script.line(line.pieces, "; ");
      this.isAfterText = false;
    }
  }

  /** As far as it goes without the defines that are still to come. */
  private flushSetupEarly(): void {
    const { lines } = this.queue("Setup");
    const waiting = lines.findIndex(({ pieces }) =>
      pieces.some(({ text }) => this.lastNamed(text) > this.queue("").printed),
    );
    this.flush("Setup", waiting < 0 ? lines.length : waiting);
  }

  private lastNamed(text: string): number {
    const names = Array.from(text.matchAll(/\{#(?:emit )?(\w+)\}/g), ([, name = ""]) => name.toLowerCase());
    return names.reduce((last, name) => Math.max(last, this.defined.get(name) ?? 0), 0);
  }

  private defineWhatIsNamed(text: string): void {
    if (this.defined.size > 0) this.flush("", this.lastNamed(text));
  }

  private printText({ startsIn, text }: TextStatement, field: FieldRef): void {
    this.defineWhatIsNamed(text);
    if (startsIn === "") this.script.line();
    this.enter(startsIn);
    this.script.line([{ text, field }]);
    if (MAY_OPEN_SECTION.test(text)) this.open = undefined;
    this.isAfterText = true;
  }
}
