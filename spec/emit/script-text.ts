import type { FieldRef } from "../parts";

/** The stretch of the script that a designer field produced, in UTF-16 offsets. */
export type Origin = { start: number; end: number; field: FieldRef };

export type Piece = { text: string; field?: FieldRef };

export const NEWLINE = "\r\n";

/** Text that grows line by line and remembers where its pieces came from. */
export class ScriptText {
  text = "";
  readonly origins: Origin[] = [];

  line(pieces: readonly Piece[] = [], separator = ""): void {
    pieces.forEach(({ text, field }, index) => {
      if (index > 0) this.text += separator;
      const start = this.text.length;
      this.text += text.replace(/\r?\n/g, NEWLINE);
      if (field) this.origins.push({ start, end: this.text.length, field });
    });
    this.text += NEWLINE;
  }

  paragraph(text: string, field?: FieldRef): void {
    this.line();
    this.line([{ text, field }]);
  }
}
