import { ENGINE_PREFIX, foldCase } from "@/compiler/host/paths";
import { MAX_NESTING, MAX_SCRIPT_BYTES } from "@/compiler/limits";
import { findInclude } from "@/compiler/preprocess/directives/include";
import type { SourceLine } from "@/compiler/source/source-line";
import { OutsideValues } from "./outside-values";
import { DEFINES_SOURCE_PATH, OWN_SOURCE_PATH, withOwnSourcePath } from "./own-source-path";
import { withPositionFilled } from "./positions";
import {
  closesBlock,
  directiveOf,
  INLINE,
  opensBlock,
  rewrite,
  type ScriptLine,
  sourceLineOf,
  tagOf,
} from "./script-line";
import type { Stepper } from "./stepper";
import type { WatchedHost } from "./watched-host";

/** A line's number and offset in its file. */
type Place = { number: number; start: number };

/** In such a file it matters that it is a file of its own. */
const NEEDS_OWN_FILE = /^\s*#\s*\w+\s+(private|protected)\b/im;

const GUARDED = /^(?:\s*(?:;|\/\/).*\n)*\s*#\s*ifndef\s+(\w+)\s*\n\s*#\s*define\s+\1\b/i;

/** Runs a script, and lays it out as one list of lines with its includes read in. */
export class Trace {
  readonly lines: ScriptLine[] = [];
  readonly outside: OutsideValues;
  /** The files of #include lines that stay, by line. */
  readonly keptIncludes = new Map<ScriptLine, string>();
  readonly missingIncludes: string[] = [];
  /** The same with those in branches that are off. */
  readonly unfound = new Set<string>();
  hasFilledPositions = false;
  hasOwnSourcePath: boolean;
  private section = "";
  private activeSection = "";
  /** The section in which each open block started. */
  private readonly blocks: string[] = [];
  private readonly readOnce = new Set<string>();
  private size = 0;

  constructor(
    readonly stepper: Stepper,
    private readonly host: WatchedHost,
    isSourcePathGiven = false,
  ) {
    this.hasOwnSourcePath = isSourcePathGiven;
    this.outside = new OutsideValues(stepper);
    const { script } = stepper.session;
    this.read(script, this.load(script) ?? []);
  }

  private load(file: string): SourceLine[] | undefined {
    return this.host.unwatched(() => this.stepper.load(file));
  }

  private read(file: string, lines: SourceLine[], skipped: readonly number[] = []): void {
    const { options } = this.stepper.session.main;
    const pending: string[] = [];
    let start = 0;
    const goesOn = (text: string): boolean =>
      text.length > 2 && /\s.$/.test(text) && text.at(-1) === options.spanSymbol;
    for (const [index, { text, origins }] of lines.entries()) {
      if (skipped.includes(index)) continue;
      if (pending.push(text) === 1) start = origins[0].span.start;
      if (goesOn(text) && index < lines.length - 1) continue;
      const parts = pending.splice(0);
      const joined = parts.map((part, at) => (at < parts.length - 1 ? part.slice(0, -1) : part).trimStart()).join("");
      this.add(file, parts.join("\n"), parts.length > 1 ? joined : text, { number: index + 1, start });
    }
  }

  private add(file: string, written: string, original: string, { number, start }: Place): void {
    const { main, script } = this.stepper.session;
    const renamed = this.renamed(original);
    const placed = withPositionFilled(renamed, { script, file, line: number });
    this.hasFilledPositions ||= placed !== renamed;
    const text = this.outside.replaceIn(placed);
    const line: ScriptLine = {
      written: text === original ? written : text,
      text,
      file,
      directive: directiveOf(text),
      isActive: main.conditionals.isActive && !main.recording,
      section: this.section,
      output: [],
      inlines: new Map(),
    };
    if (line.directive?.name === "include" && this.include(line)) return;
    this.size += text.length + 1;
    this.lines.push(line);
    this.run(line, start);
    this.followSection(line);
  }

  private renamed(text: string): string {
    if (this.hasOwnSourcePath) return withOwnSourcePath(text);
    this.hasOwnSourcePath = this.stepper.session.main.conditionals.isActive && DEFINES_SOURCE_PATH.test(text);
    return this.hasOwnSourcePath ? text.replace(DEFINES_SOURCE_PATH, `$1${OWN_SOURCE_PATH}`) : text;
  }

  private run(line: ScriptLine, start: number): void {
    const { report } = this.stepper.session;
    const before = report.errorCount;
    const output = this.stepper.run(sourceLineOf(line.text, line.file, start));
    line.hasFailed = report.errorCount > before;
    line.output = output.map(({ text }) => text);
    const [only] = output;
    if (only && output.length === 1 && !line.directive && !line.hasFailed) {
      for (const { 0: inline, index } of line.text.matchAll(INLINE)) {
        const at = only.origins.findIndex(({ verbatim, span }) => !verbatim && span.start === start + index);
        line.inlines.set(inline, at < 0 ? "" : only.text.slice(only.origins[at]?.at, only.origins[at + 1]?.at));
      }
    }
    const name = line.directive?.name === "define" && /^(?:public\s+)?(\w+)(?![\w([])/i.exec(line.directive.rest)?.[1];
    if (name && line.isActive && !line.hasFailed) line.defined = this.stepper.evaluate(name);
  }

  private followSection(line: ScriptLine): void {
    for (const text of line.output) this.activeSection = tagOf(text) ?? this.activeSection;
    if (opensBlock(line)) this.blocks.push(this.section);
    if (/^el/.test(line.directive?.name ?? "")) this.section = this.blocks.at(-1) ?? "";
    if (closesBlock(line)) this.section = this.blocks.pop() ?? "";
    const { conditionals, recording } = this.stepper.session.main;
    this.section = conditionals.isActive && !recording ? this.activeSection : (tagOf(line.text) ?? this.section);
  }

  /** Reads the file in, if that changes nothing. */
  private include(line: ScriptLine): boolean {
    const { session } = this.stepper;
    const { main } = session;
    const rest = line.directive?.rest ?? "";
    const bracketed = /^<([^;]*)>/.exec(rest)?.[1];
    const name = bracketed ?? this.stepper.evaluate(rest);
    if (typeof name !== "string" || (main.recording && !/^["'<]/.test(rest))) return false;
    session.position = { file: line.file, number: 0 };
    const path = this.host.unwatched(() =>
      this.stepper.attempt(() => findInclude(session, name, bracketed !== undefined)),
    );
    if (!path) this.unfound.add(name);
    if (!path && line.isActive) this.missingIncludes.push(name);
    // A project has no include path, so the file is to come beside the script.
    if (!path && bracketed) rewrite(line, () => `#include "${bracketed}"`);
    if (!path || path.startsWith(ENGINE_PREFIX)) return false;
    if (this.readOnce.has(foldCase(path))) return true;
    const open = [...main.includers, main.file];
    const fits = open.length < MAX_NESTING && this.size < MAX_SCRIPT_BYTES;
    const lines = fits && !open.some((file) => foldCase(file.path) === foldCase(path)) ? this.load(path) : undefined;
    const texts = lines?.map(({ text }) => text) ?? [];
    if (!lines || main.recording || NEEDS_OWN_FILE.test(texts.join("\n"))) {
      this.keptIncludes.set(line, path);
      return false;
    }
    const includer = main.file;
    main.includers.push(includer);
    main.file = { path, visibility: "public" };
    this.read(path, lines, this.guardLines(path, texts));
    main.includers.pop();
    main.file = includer;
    return true;
  }

  /** A guard against being included twice would hide all of the file in one block. */
  private guardLines(path: string, texts: string[]): number[] {
    const guard = GUARDED.exec(texts.join("\n"))?.[1];
    if (!guard || this.blocks.length > 0 || this.stepper.evaluate(guard) !== undefined) return [];
    const names = texts.map((text) => directiveOf(text)?.name ?? "");
    const first = names.indexOf("ifndef");
    let depth = 0;
    const last = names.findIndex((name) => {
      depth += Number(name.startsWith("if")) - Number(name === "endif");
      return (name === "endif" && depth === 0) || (name.startsWith("el") && depth === 1);
    });
    if (names[last] !== "endif" || texts.slice(last + 1).some((text) => !/^\s*(;|\/\/|$)/.test(text))) return [];
    this.readOnce.add(foldCase(path));
    return [first, last];
  }
}
