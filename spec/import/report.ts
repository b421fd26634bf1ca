import { entryKindOf } from "../parts";
import type { Draft } from "./draft";
import type { ImportReport } from "./import-result";
import type { Plan, Planned } from "./plan";
import { holdsDirectives, isContent, isScriptSection, type ScriptLine } from "./script-line";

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
