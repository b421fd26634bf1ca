import { Problems } from "@/compiler/diagnostics/problems";
import { type Pair, parseAssignment, parseDirective, parseParameters } from "@/compiler/sections/syntax/pairs";
import { holdsDirectives, INLINE, type ScriptLine, sourceLineOf } from "./script-line";

/** `written` still has its `{#...}`. */
export type WrittenParameter = { name: string; written: string };

function pairsIn(section: string, text: string): Pair[] | undefined {
  const [line, problems] = [sourceLineOf(text), new Problems()];
  if (!holdsDirectives(section)) return parseParameters(line, problems);
  const pair = (section.endsWith("Messages") ? parseAssignment : parseDirective)(line, problems);
  return pair && [pair];
}

/** The parameters of an entry, or the one of a `Name=value` line. Undefined if the line does not read as such. */
export function parametersOf(section: string, text: string): WrittenParameter[] | undefined {
  const inlines: string[] = [];
  const masked = text.replace(INLINE, (inline) => `\uE000${inlines.push(inline) - 1}\uE000`);
  const pairs = pairsIn(section, masked);
  if (!pairs || pairs.some(({ name }) => name.text.includes("\uE000"))) return undefined;
  return pairs.map(({ name, value }) => ({
    name: name.text,
    written: value.text.replace(/\uE000(\d+)\uE000/g, (whole, index: string) => inlines[Number(index)] ?? whole),
  }));
}

/** Undefined if the value of an inline is not known. */
export function filledIn(written: string, { inlines }: Pick<ScriptLine, "inlines">): string | undefined {
  const isKnown = (written.match(INLINE) ?? []).every((inline) => inlines.has(inline));
  return isKnown ? written.replace(INLINE, (inline) => inlines.get(inline) ?? "") : undefined;
}

export function flagsIn(parameters: readonly WrittenParameter[], line: Pick<ScriptLine, "inlines">): string[] {
  const flags = parameters.find(({ name }) => name.toLowerCase() === "flags")?.written ?? "";
  return (filledIn(flags, line) ?? flags).toLowerCase().split(/\s+/);
}

const NAMES_FILE = /^(License|InfoBefore|InfoAfter|SetupIcon|Wizard(Small)?Image|Messages)File$/i;

/** Whether the compiler reads the files that the parameter names. */
export function namesFiles(section: string, name: string, flags: readonly string[]): boolean {
  if (section === "Files") return name.toLowerCase() === "source" && !flags.includes("external");
  return (section === "Setup" || section === "Languages") && NAMES_FILE.test(name);
}

/** `path`, with as much of the end of `written` as it has in common with it, so that variables there stay. */
export function withWrittenEnd(path: string, written: string, line: Pick<ScriptLine, "inlines">): string {
  const slashed = (text: string): string => text.replaceAll("\\", "/");
  const segments = written.split(/(\{#[^}]*\})/);
  for (let index = 0; index < segments.length; index++) {
    const end = segments.slice(index).join("");
    const filled = filledIn(end, line);
    if (filled && slashed(path).endsWith(slashed(filled))) return path.slice(0, -filled.length) + end;
  }
  return path;
}
