import type { Diagnostic } from "@/compiler/diagnostics/diagnostic";
import { locate } from "@/compiler/diagnostics/locate";
import { splitPath } from "@/compiler/host/paths";
import type { SpecProblem } from "../check";
import { LIST_NAMES } from "../kinds";
import { entryKindOf } from "../parts";
import { isLitter } from "../payload-paths";
import type { Draft } from "./draft";
import type { ImportReport, TakenFile } from "./import-result";
import type { OutsideValue } from "./outside-values";
import type { Plan, Planned } from "./plan";
import { holdsDirectives, isContent, isScriptSection, type ScriptLine } from "./script-line";

const MAX_PROBLEMS = 10;

function isEntry(line: ScriptLine): boolean {
  return isContent(line) && isScriptSection(line.section) && !holdsDirectives(line.section);
}

function* outcomes(stretch: Planned, { owners }: Draft): Generator<[from: string, to: string]> {
  const own = owners.get(stretch);
  if (own && stretch.sort === "define") yield ["#define", entryKindOf("variables").label];
  else if (own && stretch.sort === "directive" && own.length === 0) yield [`[${stretch.section}]`, "Setting"];
  else if (own) for (const { list } of own) yield [`[${stretch.section}]`, entryKindOf(list).label];
  else {
    const { label } = entryKindOf("scriptTexts");
    for (const line of stretch.lines) {
      if (line.directive) yield ["Preprocessor lines", label];
      else if (isContent(line)) yield [line.section ? `[${line.section}]` : "Preprocessor lines", label];
    }
  }
}

export function countOutcomes({ stretches }: Plan, draft: Draft): Pick<ImportReport, "became" | "entries"> {
  const became = new Map<string, ImportReport["became"][number]>();
  const entries = { total: 0, items: 0 };
  for (const stretch of stretches) {
    const count = stretch.lines.filter(isEntry).length;
    entries.total += count;
    if (draft.owners.has(stretch)) entries.items += count;
    for (const [from, to] of outcomes(stretch, draft)) {
      became.set(from + to, { from, to, count: (became.get(from + to)?.count ?? 0) + 1 });
    }
  }
  return { became: [...became.values()], entries };
}

export function outsideNotice({ name, call, isProgram }: OutsideValue): string {
  return isProgram
    ? `A project runs no programs as it builds, so ${call} is now the variable ${name}. Do that step before you build.`
    : `A project does not read this computer as it builds, so ${call} is now the variable ${name}, with today's value.`;
}

/** What a program prints goes into the installer, so a build that lacks it must stop. */
export function programNotices(lines: readonly ScriptLine[]): string[] {
  const asks = lines.some(({ text, isActive }) => isActive && /#.*\bExecAndGetFirstLine\s*\(/i.test(text));
  return asks
    ? ["A project runs no programs as it builds. Replace ExecAndGetFirstLine with the text that it gives."]
    : [];
}

export function includeNotices(missing: readonly string[]): string[] {
  return missing.length > 0
    ? ["Includes were not supplied, so more stays script text. Import the script with its folder to get items for it."]
    : [];
}

/** Such as a variable that spells a full path, or the name of an icon that is an asset now. */
export function frozenNotices({ spec, owners }: Draft): string[] {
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

export const POSITIONS_NOTICE =
  "A project has other lines and files than its script, so __LINE__ and __FILE__ are now the values that they had.";

export function fileNotices(found: readonly TakenFile[], taken: readonly TakenFile[]): string[] {
  const changed = taken.filter(({ text }) => text !== undefined);
  const litter = found.filter(({ path }) => isLitter(path)).map(({ path }) => path);
  return [
    ...changed.map(
      ({ path }) =>
        `${path} uses the preprocessor, and was changed to find its files. It does not see the project's variables.`,
    ),
    ...(litter.length > 0 ? [`Projects leave out what file managers make, such as ${litter[0]}.`] : []),
  ];
}

export function droppedNotices(problems: readonly SpecProblem[]): string[] {
  const findings = problems.filter(({ code }) => code === "dropped-feature");
  return [...new Set(findings.map(({ message }) => `${message} The project's problems offer a fix.`))];
}

/** What was wrong with the script is still wrong with the project. */
export function problemNotices(problems: readonly Diagnostic[], sources: ReadonlyMap<string, string>): string[] {
  const notices = locate(problems, sources).map(
    ({ file, line, message }) => `${splitPath(file).name}, line ${line}: ${message}`,
  );
  const more = notices.length - MAX_PROBLEMS;
  return more > 0 ? [...notices.slice(0, MAX_PROBLEMS), `The script has ${more} more problems.`] : notices;
}
