// What the author must know about an import, the gravest first.

import type { Diagnostic } from "@/compiler/diagnostics/diagnostic";
import { locate } from "@/compiler/diagnostics/locate";
import { splitPath } from "@/compiler/host/paths";
import type { SpecProblem } from "../check";
import { LIST_NAMES } from "../kinds";
import { isLitter } from "../payload-paths";
import type { Draft } from "./draft";
import type { Gathered } from "./gather-files";
import type { TakenFile } from "./import-result";
import { OFFERS_FIX } from "./import-result";
import { OWN_SOURCE_PATH } from "./own-source-path";
import type { Tables } from "./tables";
import type { Trace } from "./trace";

type Outcome = {
  trace: Trace;
  found: Gathered;
  /** Those of the files that the project takes. */
  files: readonly TakenFile[];
  original: Tables;
  draft: Draft;
  /** The tables in which the project differs from the script. */
  differing: readonly string[];
  problems: readonly SpecProblem[];
};

const MAX_PROBLEMS = 10;

function* preprocessorNotices(trace: Trace): Generator<string> {
  for (const { name, call, isProgram } of trace.outside.all.values()) {
    yield isProgram
      ? `A project runs no programs as it builds, so ${call} is now the variable ${name}. Do that step before you build.`
      : `A project does not read this computer as it builds, so ${call} is now the variable ${name}, with today's value.`;
  }
  // What a program prints goes into the installer, so a build that lacks it must stop.
  if (trace.lines.some(({ text, isActive }) => isActive && /#.*\bExecAndGetFirstLine\s*\(/i.test(text)))
    yield "A project runs no programs as it builds. Replace ExecAndGetFirstLine with the text that it gives.";
  if (trace.missingIncludes.length > 0)
    yield "Includes were not supplied, so more stays script text. Import the script with its folder to get items for it.";
  if (trace.hasFilledPositions)
    yield "A project has other lines and files than its script, so __LINE__ and __FILE__ are now the values that they had.";
  if (trace.hasOwnSourcePath)
    yield `A project needs the name SourcePath, so the script's own is now ${OWN_SOURCE_PATH}.`;
}

function* fileNotices({ found, files }: Outcome): Generator<string> {
  if (found.hasVaryingSourceDir)
    yield "SourceDir no longer depends on the preprocessor. The project's paths start where they did today.";
  for (const { path } of files.filter(({ text }) => text !== undefined))
    yield `${path} uses the preprocessor, and was changed to find its files. It does not see the project's variables.`;
  const litter = found.files.find(({ path }) => isLitter(path));
  if (litter) yield `Projects leave out what file managers make, such as ${litter.path}.`;
}

/** Such as a variable that spells a full path, or the name of an icon that is an asset now. */
function frozenNotices({ spec, owners }: Draft): string[] {
  const variables = new Map(spec.variables.map(({ name }) => [`{#${name.toLowerCase()}}`, name]));
  const entries = new Map<string, object>(
    LIST_NAMES.flatMap((list) => spec[list].map((each) => [each.id, each] as const)),
  );
  const settings = [spec.product, spec.install, spec.standardPages, spec.directives, spec.messages, spec.translations];
  const [inSettings, frozen] = [JSON.stringify(settings), new Set<string>()];
  for (const [{ sort, items }, own] of owners) {
    for (const [index, { line }] of items.entries()) {
      for (const name of [...line.inlines.keys()].flatMap((inline) => variables.get(inline.toLowerCase()) ?? [])) {
        const held = sort === "directive" ? inSettings : JSON.stringify(entries.get(own[index]?.id ?? "") ?? "");
        if (!held.includes(`{var:${name}}`)) frozen.add(name);
      }
    }
  }
  return frozen.size > 0
    ? [`Some items hold today's value in place of a variable, and will not follow it: ${[...frozen].join(", ")}.`]
    : [];
}

/** What was wrong with the script is still wrong with the project. */
function problemNotices(problems: readonly Diagnostic[], sources: ReadonlyMap<string, string>): string[] {
  const notices = locate(problems, sources).map(
    ({ file, line, message }) => `${splitPath(file).name}, line ${line}: ${message}`,
  );
  const more = notices.length - MAX_PROBLEMS;
  return more > 0 ? [...notices.slice(0, MAX_PROBLEMS), `The script has ${more} more problems.`] : notices;
}

export function* noticesOf(outcome: Outcome): Generator<string> {
  const { trace, original, draft, differing, problems } = outcome;
  if (differing.length > 0)
    yield `The project does not build exactly as the script does. These differ: ${differing.join(", ")}.`;
  yield* preprocessorNotices(trace);
  yield* fileNotices(outcome);
  yield* frozenNotices(draft);
  const dropped = problems.filter(({ code }) => code === "dropped-feature");
  yield* new Set(dropped.map(({ message }) => `${message} ${OFFERS_FIX}`));
  const guesses = trace.stepper.problems.all.filter(({ code }) => code === "legacy-encoding");
  const errors = original.errors.filter(({ code }) => !/^(missing-(source|include)|unreadable-file)$/.test(code));
  yield* problemNotices([...guesses, ...errors], original.sources);
}
