import fc from "fast-check";
import { checkSpec, type Owner, type Spec } from "../..";
import { isFontsFolder } from "../../files/check-rule";
import type { Control, Value, Values } from "../../kinds/fields";
import { partsOf } from "../../parts";
import { listingOf } from "../../testing";
import { literal } from "../../text/template";
import { type FieldVisit, mapFields } from "../../walk-fields";
import { SCRIPT_GROUP } from "../../written/script-fields";
import { EVERY_KIND } from "./every-kind";

export const PAYLOAD = listingOf("tool.exe", "docs/a.txt");

// biome-ignore format: one piece a line would hide the list
const PIECES = [
  '"', "'", "{", "}", "{#", "{app}", "{cm:x}", ";", "%", "%1", "%n", "&", "\\", " \\", " ", "\t", "//", "(*", "#", "=",
  ",", "|", "[Run]", "é", "工", "😀", "\u2028", "\uFEFF",
];

/** Text between two marks, by which it is found again. `field` is such as `shortcuts.name`. */
export type Planted = { text: string; field: string };

type Sample = { spec: Spec; planted: Planted[] };

export const MARKED = /Zq(\d+)z(.*?)qZ/gs;

/** All that is left to chance. */
type Chance = { isChanged(): boolean; pick<Item>(items: readonly Item[]): Item; pieces(): string[] };

/** What to try in a field, the boldest first. The last is its own value. */
function candidates(control: Control, value: Value, chance: Chance, plant: (text: string) => string): Value[] {
  const { isChanged } = chance;
  if (control.type === "toggle" && isChanged()) return [!value, value];
  if (control.type === "choice" && isChanged()) {
    // A computed variable's expression is code, which awkward text is not.
    const choices = control.choices.filter((choice) => choice.value !== "expression");
    return [chance.pick(choices).value, value];
  }
  // A field that is left empty lets its fallback, or another field, show.
  if ((control.type !== "text" && control.type !== "template") || isChanged()) return [value];
  // Only its folder makes a file a font.
  if (isFontsFolder(String(value))) return [value];
  const pieces = chance.pieces();
  const asName = pieces.filter((piece) => !/["\\/*|:\t]/.test(piece));
  const texts = [pieces, asName].map((parts) => plant(parts.join("")));
  return [...texts.map((text) => `${value}${control.type === "template" ? literal(text) : text}`), value];
}

function placeOf(owner: Owner): string {
  return "section" in owner ? owner.section : `${owner.list}/${owner.id}`;
}

/** These name other things, or decide which rule takes the main program. */
const FIXED_FIELDS =
  /^(translations\.(of|language|original)|messages\.(name|language|original)|files\.(origin|temporary|onDemand|pattern))$/;

/** A condition's fields give up their awkward text together, and these would make them all do so. */
function isStrictInCondition({ field, path }: FieldVisit): boolean {
  return path[0] === "condition" && (field.label === "Switch" || ["version", "upTo"].includes(path[1] ?? ""));
}

/** `EVERY_KIND` with random settings, and with awkward text in every field whose checks accept it. */
function awkwardSpec(chance: Chance): Sample {
  const planted: Planted[] = [];
  const slots = new Map<string, Value[]>();
  function build(): Spec {
    const spec: Record<string, unknown> = { ...EVERY_KIND };
    for (const { kind, item, owner } of partsOf(EVERY_KIND)) {
      const group = "section" in owner ? owner.section : owner.list;
      let count = 0;
      const changed = mapFields(kind.fields, item, ({ field, value, path }) => {
        const [key, name] = [`${placeOf(owner)}/${path[0]}/${count++}`, `${group}.${path[0]}`];
        if (
          field.hidden ||
          (field.group === SCRIPT_GROUP && path[0] !== "comment") ||
          FIXED_FIELDS.test(name) ||
          isStrictInCondition({ field, value, path }) ||
          typeof value === "object"
        )
          return value;
        const plant = (text: string): string => `Zq${planted.push({ text, field: name }) - 1}z${text}qZ`;
        if (!slots.has(key)) slots.set(key, candidates(field.control, value, chance, plant));
        return slots.get(key)?.[0] ?? value;
      });
      spec[group] =
        "section" in owner ? changed : (spec[group] as Values[]).map((entry) => (entry === item ? changed : entry));
    }
    return spec as Spec;
  }
  const retreat = (prefix: string): boolean => {
    const open = [...slots].filter(([key, values]) => key.startsWith(prefix) && values.length > 1);
    const boldest = Math.max(...open.map(([, values]) => values.length));
    for (const [, values] of open) if (values.length === boldest) values.shift();
    return open.length > 0;
  };

  for (;;) {
    const spec = build();
    const errors = checkSpec(spec, { payload: PAYLOAD, assets: [] }).filter(({ severity }) => severity === "error");
    if (errors.length === 0) return { spec, planted };
    const fields = new Set(errors.map(({ field }) => (field ? `${placeOf(field)}/${field.name}/` : "")));
    // A field that is back at its own value can be wrong because of its neighbours, or of the whole project.
    const moved =
      [...fields].filter(retreat).length > 0 ||
      [...fields].some((field) => retreat(field.replace(/[^/]*\/$/, ""))) ||
      retreat("");
    if (!moved) throw new Error(errors.map(({ message, field }) => `${JSON.stringify(field)} ${message}`).join("\n"));
  }
}

function randomSample(random: fc.GeneratorValue): Sample {
  const pick: Chance["pick"] = (items) => items[random(fc.nat, items.length - 1)] as (typeof items)[number];
  return awkwardSpec({
    isChanged: () => random(fc.nat, 4) === 0,
    pick,
    pieces: () => Array.from({ length: 6 }, () => pick(PIECES)),
  });
}

export const awkwardSpecs: fc.Arbitrary<Sample> = fc.noShrink(fc.noBias(fc.gen()).map(randomSample));

/** With the usual settings, and with pieces that nearly every field accepts. */
export function steadySample(): Sample {
  return awkwardSpec({
    isChanged: () => false,
    pick: ([first]) => first as NonNullable<typeof first>,
    pieces: () => ["'", "{#", "&", "{app}", "工"],
  });
}
