import { MAX_NESTING } from "../../limits";
import type { Finding, Range } from "../findings";
import type { Token, TokenKind } from "../lex/tokens";
import type { Name } from "./syntax";

/**
 * Walks the tokens. After a syntax error it is halted: it shows no token, so that every rule returns what it has,
 * until a rule that knows a safe place to go on calls `resume`.
 */
export class Cursor {
  readonly findings: Finding[] = [];
  readonly damaged: Range[] = [];
  readonly skippedNames = new Set<string>();
  halted = false;
  index = 0;
  private lastErrorIndex = -1;
  private readonly depths = { expression: 0, statement: 0, type: 0 };

  constructor(private readonly tokens: Token[]) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.max(0, Math.min(this.index + ahead, this.tokens.length - 1))] as Token;
  }

  get kind(): TokenKind {
    return this.halted ? "eof" : this.peek().kind;
  }

  get start(): number {
    return this.peek().start;
  }

  /** The end of the last token taken, or `start` if that lies later. */
  endFrom(start: number): number {
    return this.index > 0 ? Math.max(start, this.peek(-1).end) : start;
  }

  at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  take(): Token {
    const token = this.peek();
    if (token.kind !== "eof") this.index++;
    return token;
  }

  accept(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.take();
    return true;
  }

  expect(kind: TokenKind, advice?: string): void {
    if (!this.accept(kind)) this.failExpecting(`"${kind}"`, advice);
  }

  name(): Name {
    if (this.at("name")) {
      return this.take();
    }
    const { kind, text } = this.peek();
    const isKeyword = kind === text.toLowerCase() && /^[a-z]/.test(kind) && kind !== "end" && kind !== "begin";
    this.failExpecting("a name", isKeyword ? `"${text}" is a reserved word.` : undefined);
    const start = this.endFrom(0);
    return { start, end: start, text: "", key: "" };
  }

  separated<T>(item: () => T, separator: TokenKind = ","): T[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  failExpecting(wanted: string, advice?: string): void {
    this.reportExpecting(wanted, advice);
    this.halted = true;
  }

  reportExpecting(wanted: string, advice?: string): void {
    const { kind, text } = this.peek();
    const found = kind === "eof" ? "the code ends here" : `found "${text.slice(0, 40)}"`;
    const code = wanted === '";"' ? "missing-semicolon" : "pascal-syntax";
    this.report(code, `Expected ${wanted}, but ${found}.${advice ? ` ${advice}` : ""}`);
  }

  fail(code: string, message: string, replacement?: string): void {
    this.report(code, message, replacement);
    this.halted = true;
  }

  /** Reports the current token, unless it has been reported or an error is pending. */
  report(code: string, message: string, replacement?: string): void {
    if (this.halted || this.lastErrorIndex === this.index) return;
    this.lastErrorIndex = this.index;
    const token = this.peek();
    const { start, end } = token.kind === "eof" ? this.peek(-1) : token;
    // An unclosed comment has swallowed whatever is missed at the end.
    if (token.kind === "eof" && this.peek(-1).problem?.code === "unclosed-comment") return;
    this.findings.push(token.problem ?? { severity: "error", code, range: { start, end }, message, replacement });
  }

  /** Skips to a token of one of these kinds, and marks all from `start` as damaged. */
  resume(start: number, stops: ReadonlySet<TokenKind>, mayDeclare = false): void {
    for (let token = this.peek(); token.kind !== "eof" && !stops.has(token.kind); token = this.peek()) {
      if (mayDeclare && token.kind === "name") this.skippedNames.add(token.key);
      this.take();
    }
    let from = start;
    while ((this.damaged.at(-1)?.end ?? -1) >= from) from = Math.min(from, this.damaged.pop()?.start ?? from);
    this.damaged.push({ start: from, end: this.endFrom(start) });
    this.lastErrorIndex = this.index;
    this.halted = false;
  }

  /** Runs a rule one level deeper. Beyond the limit the cursor is halted, so the rule recurses no further. */
  nested<T>(what: "expression" | "statement" | "type", rule: () => T): T {
    if (this.depths[what]++ > MAX_NESTING) this.giveUpNesting(what);
    const result = rule();
    this.depths[what]--;
    return result;
  }

  giveUpNesting(what: string): void {
    if (this.halted) return;
    this.lastErrorIndex = -1;
    this.fail("nesting-too-deep", `This ${what} is nested more than ${MAX_NESTING} levels deep. Split it up.`);
    this.resume(this.start, new Set(), true);
    this.halted = true;
  }
}
