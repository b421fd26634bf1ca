import { splitPath } from "@/compiler/host/paths";
import { quoteDefine } from "../emit/quote";
import type { PayloadListing } from "../payload";
import type { Spec } from "../schema";
import { numberedIfTaken } from "../text/numbered";
import { expandTemplate } from "../text/template";
import { keptText } from "./kept-text";
import { ItemMapper, type ItemOwner } from "./map-items";
import type { Plan, Planned } from "./plan";
import { isBlank, type ScriptLine, tagOf } from "./script-line";
import { canNameVariable, type FoundVariable } from "./script-variables";

export type Groundwork = { plan: Plan; blank: Spec; payload: PayloadListing; script: string };

/** A project in which some stretches are items, and all others text. */
export type Draft = { spec: Spec; assets: Map<string, string>; owners: Map<Planned, ItemOwner[]> };

/** The variables of the chosen stretches, each where it is first needed. */
function addVariables(
  mapper: ItemMapper,
  { inputs, stretches }: Plan,
  chosen: ReadonlySet<Planned>,
): Map<Planned, ItemOwner[]> {
  const added = new Map<string, ItemOwner>();
  const defined = new Set(stretches.map(({ variable }) => variable));
  function add({ comment = "", ...entry }: FoundVariable, above = ""): ItemOwner[] {
    if (added.has(entry.name.toLowerCase())) return [];
    const owner = mapper.add({ list: "variables", entry }, [above, comment].filter(Boolean).join("\n"));
    added.set(entry.name.toLowerCase(), owner);
    return [owner];
  }
  const given = new Set(inputs.map(({ name }) => name.toLowerCase()));
  const defaults = new Map(
    stretches.flatMap((each) =>
      each.variable && chosen.has(each) ? [[each.variable.name.toLowerCase(), each] as const] : [],
    ),
  );
  for (const input of inputs.filter(({ name }) => canNameVariable(name))) {
    const stretch = defaults.get(input.name.toLowerCase());
    add({ ...input, comment: stretch?.variable?.comment ?? input.comment }, stretch?.comment);
  }
  // A #define that stays text still gives its name to the items that use it.
  const asUsed = (variable: FoundVariable): FoundVariable =>
    defined.has(variable) && !given.has(variable.name.toLowerCase())
      ? { name: variable.name, type: "expression", value: variable.value }
      : variable;
  return new Map(
    stretches
      .filter((stretch) => chosen.has(stretch))
      .map((stretch) => {
        const used = stretch.items.flatMap(({ variables }) => variables);
        return [
          stretch,
          stretch.variable ? add(stretch.variable, stretch.comment) : used.flatMap((each) => add(asUsed(each))),
        ];
      }),
  );
}

/** The stretch by which [Setup] is printed: its first directive, or the last that waits for a computed variable. */
function setupAnchor(items: readonly Planned[], { variables }: Spec): Planned | undefined {
  const computed = new Set(variables.filter(({ type }) => type === "expression").map(({ name }) => name));
  const directives = items.filter(({ sort, section }) => sort === "directive" && section === "Setup");
  const waits = ({ items: [item] }: Planned): boolean =>
    item?.variables.some(({ name }) => computed.has(name)) ?? false;
  return directives.findLast(waits) ?? directives[0];
}

function addCodeFile(mapper: ItemMapper, { lines }: Planned, script: string): ItemOwner[] {
  if (lines.every(isBlank)) return [];
  const { file } = lines.find((line) => !isBlank(line)) ?? lines[0];
  const stem = file === script ? "Code" : splitPath(file).name.replace(/\.\w+$/, "");
  const name = numberedIfTaken(stem, (each) => mapper.spec.code.some((other) => other.name === each), " ");
  const text = lines.map(({ written }) => written).join("\n");
  return [mapper.add({ list: "code", entry: { name, text: `${text.replace(/^\s*\n/, "").trimEnd()}\n` } })];
}

export function draftProject({ plan, blank, payload, script }: Groundwork, wanted: ReadonlySet<Planned>): Draft {
  const mapper = new ItemMapper(blank, payload);
  const variables = addVariables(mapper, plan, wanted);
  const chosen = plan.stretches.filter((stretch) => wanted.has(stretch));
  mapper.mapAll(chosen);
  const { owners } = mapper;
  for (const stretch of chosen) {
    if (stretch.variable) owners.set(stretch, variables.get(stretch) ?? []);
    if (stretch.sort === "code") owners.set(stretch, addCodeFile(mapper, stretch, script));
  }
  const anchor = setupAnchor(chosen, mapper.spec);
  const absorbed = new Set(
    plan.stretches.flatMap((stretch, index) =>
      owners.has(stretch) && !mapper.withLooseComment.has(stretch)
        ? plan.stretches.slice(index - stretch.above, index)
        : [],
    ),
  );

  let [run, after, isAfterCode]: [ScriptLine[], string[], boolean] = [[], [], false];
  function endRun(): void {
    const entry = keptText(run, script, isAfterCode);
    if (entry) mapper.add({ list: "scriptTexts", entry: { ...entry, after } });
    if (entry) after = [];
    isAfterCode ||= run.some(({ text }) => tagOf(text) === "Code");
    run = [];
  }
  for (const { name, type, value } of plan.inputs.filter((input) => !canNameVariable(input.name))) {
    const text = quoteDefine({ name, value: type === "flag" ? undefined : expandTemplate(value, String) });
    mapper.add({ list: "scriptTexts", entry: { name, text, after: [] } });
  }
  for (const stretch of plan.stretches.filter((each) => !absorbed.has(each))) {
    const own = owners.get(stretch);
    if (!own) {
      for (const line of stretch.lines) run.push(line);
      continue;
    }
    // The order of [Setup] means nothing, and a fixed variable is defined before all else.
    const isAnywhere = stretch.variable
      ? stretch.variable.type !== "expression"
      : stretch.section === "Setup" && stretch !== anchor;
    if (isAnywhere && !variables.get(stretch)?.some(() => !stretch.variable)) continue;
    endRun();
    for (const { id } of [...(variables.get(stretch) ?? []), ...(stretch.section === "Setup" ? [] : own)]) {
      if (after.at(-1) !== id) after.push(id);
    }
    if (stretch === anchor) after.push("[Setup]");
  }
  endRun();
  return { spec: mapper.spec, assets: mapper.assets, owners };
}
