import type { Range } from "../findings";
import { KEYWORDS, PUNCTUATION, type Token, type TokenKind } from "./tokens";

const KEYWORD_KINDS: ReadonlyMap<string, TokenKind> = new Map(KEYWORDS.map((word) => [word, word]));
/** By the character's code, or by the two codes as one number. */
const PUNCTUATION_KINDS: ReadonlyMap<number, TokenKind> = new Map(
  PUNCTUATION.map((sign) => [[...sign].reduce((codes, part) => codes * 0x10000 + part.charCodeAt(0), 0), sign]),
);

/** How far after a comment a stray brace is still taken for the end that its author meant. */
const COMMENT_REACH = 2000;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => ((code | 32) >= 97 && (code | 32) <= 122) || code === 95;
const isNamePart = (code: number): boolean => isLetter(code) || isDigit(code);
const isHexDigit = (code: number): boolean => isDigit(code) || ((code | 32) >= 97 && (code | 32) <= 102);
const isBlank = (code: number): boolean => code === 32 || code === 10 || code === 9 || code === 13;
const isInLine = (code: number): boolean => code !== 10 && code !== 13;

/** The tokens end with one of the kind `eof`. */
export function tokenize(text: string): { tokens: Token[]; comments: Range[] } {
  const lexer = new Lexer(text);
  lexer.run();
  return { tokens: lexer.tokens, comments: lexer.comments };
}

class Lexer {
  readonly tokens: Token[] = [];
  readonly comments: Range[] = [];
  private at = 0;
  /** Equal words share their strings, which makes every later lookup of them quick. */
  private readonly words = new Map<string, Pick<Token, "kind" | "text" | "key">>();
  /** The end of the last comment that holds a second opening brace. */
  private cutComment?: Range & { tokensBefore: number };

  constructor(private readonly text: string) {}

  run(): void {
    while (this.at < this.text.length) {
      if (isBlank(this.text.charCodeAt(this.at))) this.at++;
      else this.next();
    }
    this.add("eof", this.at);
  }

  private next(): void {
    const { text, at } = this;
    const code = text.charCodeAt(at);
    const sign = text[at];
    if (isLetter(code)) {
      this.word();
    } else if (isDigit(code)) this.number();
    else if (sign === "'") this.string();
    else if (sign === "$") this.add("integer", this.skip(at + 1, isHexDigit));
    else if (sign === "#") this.character();
    else if (sign === "{") this.blockComment("{", "}");
    else if (sign === "(" && text[at + 1] === "*") this.blockComment("(", "*)");
    else if (sign === "/" && text[at + 1] === "/") this.comment(this.skip(at, isInLine));
    else {
      const kind = PUNCTUATION_KINDS.get(code * 0x10000 + text.charCodeAt(at + 1)) ?? PUNCTUATION_KINDS.get(code);
      if (kind) this.add(kind, at + kind.length, kind);
      else this.strayCharacter();
    }
  }

  private word(): void {
    let end = this.at + 1;
    while (isNamePart(this.text.charCodeAt(end))) end++;
    const text = this.text.slice(this.at, end);
    let word = this.words.get(text);
    if (!word) {
      word = { kind: KEYWORD_KINDS.get(text.toLowerCase()) ?? "name", text, key: text.toUpperCase() };
      this.words.set(text, word);
    }
    this.add(word.kind, end, word.text, word.key);
  }

  private number(): void {
    const { text } = this;
    const whole = this.skip(this.at, isDigit);
    let end = text[whole] === "." && text[whole + 1] !== "." ? this.skip(whole + 1, isDigit) : whole;
    if (text[end] === "e" || text[end] === "E") {
      const digits = text[end + 1] === "+" || text[end + 1] === "-" ? end + 2 : end + 1;
      if (isDigit(text.charCodeAt(digits))) end = this.skip(digits, isDigit);
    }
    this.add(end === whole ? "integer" : "real", end);
  }

  private string(): void {
    let end = this.at;
    do end = this.skip(end + 1, (code) => code !== 39 && isInLine(code)) + 1;
    while (this.text[end - 1] === "'" && this.text[end] === "'");
    if (this.text[end - 1] === "'") this.add("string", end);
    else if (!this.endsCutComment(end - 1)) {
      const message = "This text has no closing quote on its line. For an apostrophe inside text, write two: ''.";
      this.invalid("unclosed-string", end - 1, message);
    }
  }

  private character(): void {
    const isHex = this.text[this.at + 1] === "$";
    const end = isHex ? this.skip(this.at + 2, isHexDigit) : this.skip(this.at + 1, isDigit);
    if (isHex || !isLetter(this.text.charCodeAt(end))) this.add("char", end);
    else {
      const message = "A character code is # and a number, as in #13. A preprocessor directive must start its line.";
      this.invalid("invalid-character-code", this.skip(end, isNamePart), message);
    }
  }

  private blockComment(opener: string, closer: string): void {
    const close = this.text.indexOf(closer, this.at + 1);
    if (close < 0) {
      const range = { start: this.at, end: this.at + 1 };
      this.invalid("unclosed-comment", this.text.length, `This comment never ends. Close it with ${closer}.`, range);
      return;
    }
    const inner = opener === "{" ? this.text.lastIndexOf("{", close) : this.at;
    if (inner > this.at) this.cutComment = { start: inner, end: close + 1, tokensBefore: this.tokens.length };
    this.comment(close + closer.length);
  }

  /** Turns all that follows a comment which an inner brace ended early, up to its meant end, into one problem. */
  private endsCutComment(end: number): boolean {
    const cut = this.cutComment;
    const brace = this.text.slice(this.at, end).indexOf("}");
    if (!cut || brace < 0 || this.at - cut.end > COMMENT_REACH) return false;
    const message =
      `The } of ${this.text.slice(cut.start, cut.end)} ends this comment, and the rest of it is read as code. ` +
      "Write the comment with // or between (* and *).";
    const meantEnd = this.at + brace + 1;
    this.tokens.length = cut.tokensBefore;
    this.cutComment = undefined;
    this.at = cut.end;
    this.invalid("brace-in-comment", meantEnd, message, { start: cut.start, end: cut.end });
    return true;
  }

  private strayCharacter(): void {
    if (this.endsCutComment(this.at + 1)) return;
    const point = this.text.codePointAt(this.at) ?? 0;
    const sign = String.fromCodePoint(point);
    const shown = point > 32 && point < 127 ? sign : `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
    const advice = /["\u2018-\u201d]/.test(sign) ? "Put text in plain single quotes: 'text'." : "Remove it.";
    this.invalid("invalid-character", this.at + sign.length, `The character ${shown} has no meaning here. ${advice}`);
  }

  private skip(from: number, matches: (code: number) => boolean): number {
    let end = from;
    while (end < this.text.length && matches(this.text.charCodeAt(end))) end++;
    return end;
  }

  private comment(end: number): void {
    this.comments.push({ start: this.at, end });
    this.at = end;
  }

  private invalid(code: string, end: number, message: string, range: Range = { start: this.at, end }): void {
    this.add("invalid", end).problem = { severity: "error", code, range, message };
  }

  private add(kind: TokenKind, end: number, text = this.text.slice(this.at, end), key = ""): Token {
    const token: Token = { kind, start: this.at, end, text, key, problem: undefined };
    this.tokens.push(token);
    this.at = end;
    return token;
  }
}
