import { HostError, readWholeFile } from "../../host/host";
import { ENGINE_PREFIX, foldCase, isRooted, splitPath } from "../../host/paths";
import { MAX_SCRIPT_BYTES } from "../../limits";
import { type Phrase, type SourceLine, trimmedPhrase } from "../../source/source-line";
import { Lexer } from "../expression/lexer";
import { parseAssignment, parseSequence } from "../expression/parser";
import { Failure, FatalFailure, FollowingFailure, shorten } from "../failure";
import { switched } from "../options";
import { createUnit, type Session } from "../session";
import { evaluateText, type Invocation } from "./directive";

export function include(invocation: Invocation): void {
  const { lexer, session } = invocation;
  const { line, start, end } = lexer.rest();
  const written = trimmedPhrase(line, start, end);
  const [, bracketed] = /^<([^;]*)>\s*(?:;|$)/.exec(written.text) ?? [];
  try {
    includeFile(session, findInclude(session, bracketed ?? readName(invocation), bracketed !== undefined));
  } catch (error) {
    throw asFatal(error, written);
  }
}

/** Without the file, all that it would have defined would be reported too. */
export function asFatal(error: unknown, place?: Phrase): unknown {
  if (error instanceof HostError) return new FatalFailure("unreadable-file", error.message, place);
  if (!(error instanceof Failure) || error instanceof FatalFailure || error instanceof FollowingFailure) return error;
  return new FatalFailure(error.code, error.message, error.place ?? place, error.replacement);
}

/** A path that ends in a backslash is no C string, so it gets a second reading. */
function readName(invocation: Invocation): string {
  const { lexer } = invocation;
  try {
    const name = parseAssignment(lexer);
    lexer.expectEnd();
    return evaluateText(invocation, name);
  } catch (error) {
    if (lexer.options.has("p") || error instanceof FatalFailure) throw error;
    return readName({ ...invocation, lexer: new Lexer(lexer.source, switched(lexer.options, "p", true), lexer.warn) });
  }
}

export function findInclude(session: Session, name: string, onlyIncludePath: boolean): string {
  const { files } = session;
  let refusal: HostError | undefined;
  for (const folder of searchFolders(session, name, onlyIncludePath)) {
    const path = files.resolve(name, folder);
    try {
      if (files.host.stat(path)?.isFolder === false) return path;
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      refusal ??= error;
    }
  }
  throw refusal ?? new Failure("missing-include", `The file "${shorten(name, 260)}" to include was not found.`);
}

function searchFolders({ unit, files, position, budget }: Session, name: string, onlyIncludePath: boolean): string[] {
  if (isRooted(name) || /^\.\.?[\\/]/.test(name)) return [splitPath(position.file).folder];
  const listed = `${unit.options.includePath};${files.host.machine?.environment("INCLUDE") ?? ""}`;
  budget.spend(listed.length + unit.includers.length * 4);
  const includePath = Array.from(listed.matchAll(/[^;]+/g), ([folder]) => files.resolve(folder));
  if (onlyIncludePath) return includePath;
  const open = [...unit.includers, unit.file].map(({ path }) => splitPath(path).folder).reverse();
  return [...new Set([...open, files.folder, ...includePath, ENGINE_PREFIX])];
}

export function includeFile(session: Session, path: string, lines?: readonly SourceLine[]): void {
  const { unit, scopes, budget } = session;
  const includer = unit.file;
  // The main script may include itself once, as it may under the official compiler.
  if ([...unit.includers, includer].slice(1).some((open) => foldCase(open.path) === foldCase(path)))
    throw new Failure("recursive-include", `"${path}" is already being included, so this would never end.`);
  const content = lines ?? load(session, path);
  unit.includers.push(includer);
  unit.file = { path, visibility: "public" };
  try {
    budget.nested(() => scopes.within(() => session.readLines(path, content)));
  } finally {
    unit.includers.pop();
    unit.file = includer;
  }
}

/** #file: preprocesses a file into a temporary one, and gives its name. */
export function prepareFile(invocation: Invocation): string {
  const { session } = invocation;
  const { unit, files, scopes, budget } = session;
  const path = files.resolve(evaluateText(invocation, parseSequence(invocation.lexer)));
  const lines = load(session, path);
  const inner = createUnit(path, { ...unit.options, general: new Set(unit.options.general), includePath: "" }, budget);
  session.unit = inner;
  try {
    budget.nested(() => scopes.within(() => session.readLines(path, lines)));
  } finally {
    session.unit = unit;
  }
  return files.display(files.writeTemporary(inner.output.toBytes()));
}

/** Decodes a file only once, unless the script has rewritten it. */
function load({ files, loaded, sources, report, budget }: Session, path: string): SourceLine[] {
  const bytes = readWholeFile(files.host, path, MAX_SCRIPT_BYTES);
  budget.spend(bytes.length / 8);
  const known = loaded.get(path);
  if (known?.bytes.length === bytes.length && known.bytes.every((byte, at) => byte === bytes[at])) return known.lines;
  const lines = sources.load(path, report.here);
  if (!lines) throw new FollowingFailure();
  budget.spend(lines.length * 4);
  loaded.set(path, { bytes, lines });
  return lines;
}
