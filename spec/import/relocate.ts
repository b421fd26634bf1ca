// Rewrites what would mean something else in the project's folder than it did in the script's.
import { isRooted } from "@/compiler/host/paths";
import { IN_SCRIPT_FOLDER } from "../kinds/imported";
import { literalOf, namesIn, replaceCalls } from "./calls";
import type { Gathered } from "./gather-files";
import { wayTo } from "./payload-places";
import { INLINE, isContent, mapExpressions, rewrite, type ScriptLine } from "./script-line";
import type { Trace } from "./trace";
import { filledIn, flagsIn, namesFiles, parametersOf, withWrittenEnd } from "./written-parameters";

/** Their first argument is a path. */
const FILE_FUNCTIONS = [
  "(?:File|Dir)Exists|FileSize|FindFirst|FileOpen|SaveStringToFile|SaveToFile|CopyFile|ForceDirectories|DeleteFile(?:Now)?",
  "(?:Read|Write)Ini|GetVersion(?:Numbers(?:String)?|Components)|Get(?:MD5|SHA1|SHA256)OfFile|GetPackedVersion|ParseVersion",
  "GetStringFileInfo|FileGetDateTime|GetFile(?:Company|Description|Version(?:String)?|Copyright|OriginalFilename|ProductVersion|DateTimeString)",
].join("|");

function fromScriptFolder(path: string, { scriptFolder }: Gathered): string {
  return `SourcePath + "${wayTo(scriptFolder, path)}"`;
}

function movePath(expression: string, gathered: Gathered): string {
  const text = literalOf(expression);
  if (text === undefined) {
    const isFull = /^\s*(AddBackslash\()?(Source|Compiler)Path\b/i.test(expression);
    return isFull ? expression : `${IN_SCRIPT_FOLDER}(${expression.trim()})`;
  }
  if (text === "" || /^\w\w+:/.test(text)) return expression;
  if (!isRooted(text)) return `SourcePath + ${expression.trim()}`;
  const path = gathered.locate(text);
  return path ? fromScriptFolder(path, gathered) : expression;
}

/** A line whose preprocessor finds its files in the project. `isMissing` tells includes that were not supplied. */
export function movedExpressions(text: string, gathered: Gathered, isMissing: (include: string) => boolean): string {
  return mapExpressions(text, (expression) => {
    const moved = replaceCalls(expression, FILE_FUNCTIONS, ({ name, first, rest }) => {
      const others = /^CopyFile$/i.test(name) && rest ? `, ${movePath(rest.slice(1), gathered)}` : rest;
      return `${name}(${movePath(first, gathered)}${others})`;
    });
    const [, head, path, tail] =
      /^(\s*#\s*(?:ifn?exist|include)\s+)([^<\s].*?)(\s*(?:;[^"']*)?)$/i.exec(moved) ??
      /^(\{#file\s+)(.*)(\})$/i.exec(moved) ??
      [];
    if (!head || !path) return moved;
    const included = /include/i.test(head) ? literalOf(path) : undefined;
    return included !== undefined && !isMissing(included) ? moved : head + movePath(path, gathered) + tail;
  });
}

class Relocation {
  /** Names whose values are made from SourcePath, and so move with it. */
  private readonly moving = new Set(["sourcepath", "compilerpath"]);

  constructor(
    private readonly trace: Trace,
    private readonly gathered: Gathered,
  ) {}

  move(line: ScriptLine): void {
    const { name = "", rest = "" } = line.directive ?? {};
    if (name === "define" && this.moves(rest)) this.moving.add(namesIn(rest)[0] ?? "");
    const kept = this.trace.keptIncludes.get(line);
    const included = kept && this.gathered.places.inPayload(kept);
    if (included) rewrite(line, () => `#include ${fromScriptFolder(included, this.gathered)}`);
    else rewrite(line, (text) => movedExpressions(text, this.gathered, (file) => this.trace.unfound.has(file)));
    if (isContent(line) && /^(Setup|Files|Languages)$/.test(line.section)) this.moveParameters(line);
    // The project has its own SourceDir, and is always read by the full preprocessor.
    const isReplaced = line.section === "Setup" ? /^\s*(SourceDir\s*=|#preproc\b)/i : /^\s*#preproc\b/;
    if (isReplaced.test(line.text))
      Object.assign(line, { text: `; ${line.text}`, written: `; ${line.text}`, directive: undefined });
  }

  private moves(expression: string): boolean {
    return namesIn(expression).some((name) => this.moving.has(name));
  }

  /** A full path becomes one from SourceDir. */
  private moveParameters(line: ScriptLine): void {
    const parameters = parametersOf(line.section, line.text) ?? [];
    const flags = flagsIn(parameters, line);
    for (const { name, written } of parameters) {
      const filled = namesFiles(line.section, name, flags) ? filledIn(written, line) : undefined;
      if (!filled || !/^(userdocs:|[a-z]:|[\\/])/i.test(filled) || this.moves((written.match(INLINE) ?? []).join()))
        continue;
      const paths = (line.section === "Files" ? [filled] : filled.split(/,(?=\s*[a-z]+:)/i)).map((each) => {
        const path = this.gathered.locate(each.trim());
        return path ? wayTo(this.gathered.sourceFolder, path) : each;
      });
      rewrite(line, (text) =>
        text === line.text ? text.replace(written, () => withWrittenEnd(paths.join(), written, line)) : text,
      );
    }
  }
}

export function relocate(trace: Trace, gathered: Gathered): void {
  const relocation = new Relocation(trace, gathered);
  for (const line of trace.lines) relocation.move(line);
}
