import { type Phrase, phraseOf } from "../../source/source-line";
import { Failure, shorten } from "../failure";
import type { ParserOptions } from "../options";

/** `value` is what a string holds, a name in lower case, and otherwise the text. */
export type Token = Phrase & { kind: "name" | "number" | "string" | "symbol" | "end"; value: string };

export type Warn = (code: string, place: Phrase, message: string) => void;

const WORD = /[A-Za-z_]\w*|\d[\dA-FXa-fx]*[LUlu]*|<<=?|>>=?|&&|\|\||\+\+|--|[-+*/%&|^<>=!]=?|[?:;,.~()[\]{}@]/y;
const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{0,2})|(.))/gs;
const CONTROLS: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** Reads tokens on demand, since what follows a semicolon is a comment and may hold anything. */
export class Lexer {
  private readonly text: string;
  private ahead?: Token;
  /** Where the last token that was taken ends, within the text. */
  private at = 0;

  constructor(
    readonly source: Phrase,
    readonly options: ParserOptions,
    readonly warn: Warn,
  ) {
    this.text = source.text;
  }

  peek(): Token {
    this.ahead ??= this.scan(this.skipBlanks(this.at));
    return this.ahead;
  }

  next(): Token {
    const token = this.peek();
    this.ahead = undefined;
    this.at = token.end - this.source.start;
    return token;
  }

  sees(symbol: string): boolean {
    const token = this.peek();
    return token.kind === "symbol" && token.value === symbol;
  }

  accept(symbol: string): boolean {
    if (!this.sees(symbol)) return false;
    this.next();
    return true;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.unexpected(`"${symbol}"`);
  }

  expectName(): Token {
    if (this.peek().kind !== "name") throw this.unexpected("a name");
    return this.next();
  }

  expectEnd(): void {
    if (this.peek().kind !== "end" && !this.sees(";")) throw this.unexpected("an operator or the end of the directive");
  }

  /** Whether a name and a single equals sign come next. */
  seesNamedArgument(): boolean {
    const token = this.peek();
    if (token.kind !== "name") return false;
    const after = this.skipBlanks(token.end - this.source.start);
    return this.text[after] === "=" && this.text[after + 1] !== "=";
  }

  /** All that has not been taken. */
  rest(): Phrase {
    return this.phrase(this.at, this.text.length);
  }

  /** From an earlier place to the last token that was taken. */
  since({ start }: Phrase): Phrase {
    return this.phrase(start - this.source.start, this.at);
  }

  unexpected(wanted: string): Failure {
    const token = this.peek();
    const found = token.kind === "end" ? "the directive ends here" : `found ${shorten(token.text)}`;
    const isComment = token.text === "/" && this.text[token.start - this.source.start - 1] === "/";
    const hint = isComment ? " A comment after a directive starts with a semicolon." : "";
    const isBareText = token.text === "." || token.text === ":";
    const advice = isBareText ? " Text, such as a version or a path, needs quotes." : hint;
    return new Failure("preprocessor-syntax", `Expected ${wanted}, but ${found}.${advice}`, token);
  }

  private phrase(from: number, to: number): Phrase {
    return phraseOf(this.source.line, this.source.start + from, this.source.start + to);
  }

  private token(kind: Token["kind"], from: number, to: number, value: string): Token {
    const { line, start: offset } = this.source;
    return { kind, value, text: this.text.slice(from, to), line, start: offset + from, end: offset + to };
  }

  private skipBlanks(from: number): number {
    for (let at = from; ; ) {
      while (this.text.charCodeAt(at) <= 32) at++;
      if (!this.text.startsWith("/*", at)) return at;
      const close = this.text.indexOf("*/", at + 2);
      if (close < 0)
        throw new Failure("preprocessor-syntax", "This comment has no closing */.", this.phrase(at, at + 2));
      at = close + 2;
    }
  }

  private scan(at: number): Token {
    const first = this.text[at];
    if (first === undefined) return this.token("end", at, at, "");
    if (first === '"' || first === "'")
      return this.options.has("p") ? this.pascalString(at, first) : this.escapedString(at, first);
    WORD.lastIndex = at;
    const word = WORD.exec(this.text)?.[0];
    if (!word) {
      const message = `The character ${first} cannot stand in an expression. If it is part of a text, add quotes.`;
      throw new Failure("preprocessor-syntax", message, this.phrase(at, at + 1));
    }
    const kind = /\d/.test(first) ? "number" : /\w/.test(first) ? "name" : "symbol";
    return this.token(kind, at, at + word.length, word.toLowerCase());
  }

  private pascalString(start: number, quote: string): Token {
    let close = this.text.indexOf(quote, start + 1);
    while (close >= 0 && this.text[close + 1] === quote) close = this.text.indexOf(quote, close + 2);
    const value = this.text.slice(start + 1, close < 0 ? undefined : close).replaceAll(quote + quote, quote);
    const token = this.token("string", start, close < 0 ? this.text.length : close + 1, value);
    if (close < 0) this.warn("unclosed-string", token, "This text has no closing quote, so it takes all that follows.");
    return token;
  }

  /** As in C, neighbouring strings join. */
  private escapedString(start: number, quote: string): Token {
    let [value, end] = ["", start];
    for (let open = start; this.text[open] === quote; open = this.skipBlanks(end)) {
      let at = open + 1;
      while (at < this.text.length && this.text[at] !== quote) at += this.text[at] === "\\" ? 2 : 1;
      if (at >= this.text.length)
        throw new Failure("unclosed-string", "This text has no closing quote.", this.phrase(open, this.text.length));
      value += this.text.slice(open + 1, at).replace(ESCAPE, decodeEscape);
      end = at + 1;
    }
    return this.token("string", start, end, value);
  }
}

function decodeEscape(_: string, octal?: string, hex?: string, other?: string): string {
  if (other !== undefined) return CONTROLS[other] ?? other;
  return String.fromCharCode((octal ? Number.parseInt(octal, 8) : Number.parseInt(`0${hex}`, 16)) & 0xff);
}
