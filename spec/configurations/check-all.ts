import { allAtOnce, checkInSteps, type SpecProblem, worstFirst } from "../check";
import { changeOf } from "../edits";
import type { Context } from "../kinds/kind";
import type { Spec } from "../schema";
import { toFileName } from "../text/file-name";
import { configure, installerName } from "./configure";

/** Installers of one name would overwrite each other. */
function nameClashes(spec: Spec): SpecProblem[] {
  const takenBy = new Map<string, string>();
  return spec.configurations.flatMap(({ id, name }): SpecProblem[] => {
    const fileName = installerName(configure(spec, { configuration: id }));
    const other = takenBy.get(fileName.toLowerCase());
    takenBy.set(fileName.toLowerCase(), other ?? name);
    if (other === undefined) return [];
    const owner = { list: "configurations", id } as const;
    const suffix = `-${toFileName(name).toLowerCase().replaceAll(" ", "-")}`;
    return [
      {
        severity: "error",
        code: "same-installer-name",
        message: `${other} and ${name} both make ${fileName}.exe.`,
        field: { ...owner, name: "suffix" },
        fix: { title: `Add ${suffix}`, edits: [changeOf(owner, { suffix })] },
      },
    ];
  });
}

/** One list from the problems of each configuration. A problem that not all of them have says which do. */
export function mergeProblems(spec: Spec, problemsByName: [string, SpecProblem[]][]): SpecProblem[] {
  const found = new Map<string, { problem: SpecProblem; names: Set<string>; lists: Set<SpecProblem[]> }>();
  for (const [name, problems] of problemsByName) {
    for (const problem of problems) {
      const key = JSON.stringify([problem.code, problem.message, problem.field]);
      const known = found.get(key) ?? { problem, names: new Set(), lists: new Set() };
      known.names.add(name);
      known.lists.add(problems);
      found.set(key, known);
    }
  }
  const merged = Array.from(found.values(), ({ problem, names, lists }) =>
    lists.size === problemsByName.length
      ? problem
      : { ...problem, message: `In ${[...names].join(", ")}: ${problem.message}` },
  );
  return worstFirst([...merged, ...nameClashes(spec)]);
}

export function* checkAllInSteps(spec: Spec, files: Omit<Context, "spec">): Generator<void, SpecProblem[]> {
  if (spec.configurations.length === 0) return yield* checkInSteps({ ...files, spec: configure(spec) });
  const problemsByName: [string, SpecProblem[]][] = [];
  for (const { id, name } of spec.configurations) {
    problemsByName.push([name, yield* checkInSteps({ ...files, spec: configure(spec, { configuration: id }) })]);
  }
  return mergeProblems(spec, problemsByName);
}

/** The problems of every configuration, the worst first. */
export function checkAllConfigurations(spec: Spec, files: Omit<Context, "spec">): SpecProblem[] {
  return allAtOnce(checkAllInSteps(spec, files));
}
