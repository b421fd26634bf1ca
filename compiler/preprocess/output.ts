import { type SourceLine, sliceLine, trimmedPhrase } from "../source/source-line";
import { type Budget, checkSize } from "./budget";
import { Failure } from "./failure";

/** Making a line and its origins costs more memory than an operation does. */
const STEPS_PER_LINE = 8;

/** The translation: the lines made so far, which a script can search and insert into. */
export class Output {
  readonly lines: SourceLine[] = [];
  /** Negative while lines are appended. */
  private insertionPoint = -1;
  private size = 0;

  constructor(private readonly budget: Budget) {}

  moveTo(index: number): void {
    if (index > this.lines.length)
      throw new Failure("index-out-of-range", `There is no line ${index} yet: ${this.lines.length} have been made.`);
    this.insertionPoint = index;
  }

  add(line: SourceLine): void {
    this.insert(this.insertionPoint < 0 ? this.lines.length : this.insertionPoint++, line);
  }

  /** Computed text may hold line breaks, of which a run counts as one, and ends at a null character. */
  addComputed(line: SourceLine): void {
    if (!/[\r\n\0]/.test(line.text)) {
      this.add(line);
      return;
    }
    const [text = ""] = line.text.split("\0", 1);
    for (const { 0: piece, index } of text.matchAll(/^[^\r\n]*|[^\r\n]+/g))
      this.add(sliceLine(line, index, index + piece.length));
  }

  insert(index: number, line: SourceLine): void {
    this.count(line);
    this.budget.spend((this.lines.length - index) / 256);
    if (index === this.lines.length) this.lines.push(line);
    else this.lines.splice(index, 0, line);
  }

  replace(index: number, line: SourceLine): void {
    this.count(line);
    this.lines[index] = line;
  }

  /** For functions that look through all lines. */
  *texts(from = 0): Generator<[index: number, text: string]> {
    for (let index = from; index < this.lines.length; index++) {
      const text = this.lines[index]?.text ?? "";
      this.budget.spend(1 + text.length / 32);
      yield [index, text];
    }
  }

  toBytes(): Uint8Array {
    return new TextEncoder().encode(Array.from(this.texts(), ([, text]) => `${text}\r\n`).join(""));
  }

  /** The lines of the [Code] section, if that is where the translation ends. */
  openCode(): SourceLine[] | undefined {
    const tag = this.lines.findLastIndex(({ text }) => /^\s*\[\w+\]/.test(text));
    const line = this.lines[tag];
    return line && trimmedPhrase(line).text.toLowerCase() === "[code]" ? this.lines.slice(tag + 1) : undefined;
  }

  private count({ text }: SourceLine): void {
    this.size += text.length + 1;
    checkSize(this.size, "The script, with its includes and macros expanded,");
    this.budget.spend(STEPS_PER_LINE);
  }
}
