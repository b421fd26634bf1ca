import type { Field, Fields, Value } from "../kinds/fields";
import { RECIPES } from ".";
import { RECIPE_AREAS, type Recipe, type RecipeArea } from "./define-recipe";

const HEADING = `# Recipe reference

\`npm run docs\` writes this page from the definitions in \`spec/recipes/\`. [Recipes](recipes.md) says what they share.
Names in code style are those of \`setupsmith.json\`.`;

function cell(text: string): string {
  return text.replace(/[\\|<*]/g, "\\$&").replaceAll("\n", " ");
}

function choicesOf({ control }: Field<Value>): string {
  if (control.type !== "choice") return "";
  return `${control.choices.map(({ value, label }) => `${cell(label)} (\`${value}\`)`).join("; ")}.`;
}

function fieldRows(fields: Fields, prefix = ""): string[] {
  return Object.entries(fields).flatMap(([name, field]) => {
    if (field.hidden || (prefix === "" && (name === "component" || name === "condition"))) return [];
    const { label, help = "", control, initial } = field;
    const hasInitial = control.type !== "choice" && initial !== "" && typeof initial !== "object";
    const about = [cell(help), choicesOf(field), hasInitial ? `At first: ${cell(String(initial))}.` : ""];
    const variants = control.type === "rows" ? Object.entries(control.variants) : [];
    return [
      `| ${cell(label)} | \`${prefix}${name}\` | ${about.filter(Boolean).join(" ")} |`,
      ...variants.flatMap(([type, variant]) => fieldRows(variant.fields, `${prefix}${name}[${type}].`)),
    ];
  });
}

function table(rows: string[]): string {
  return rows.length > 0 ? ["| Field | Name | Notes |", "| --- | --- | --- |", ...rows].join("\n") : "";
}

/** Notes and rows that at least three of the recipes have, which their area then gives once. */
function sharedLines(recipes: Recipe[]): { notes: string[]; rows: string[] } {
  const common = (lists: (readonly string[])[]): string[] =>
    [...new Set(lists.flat())].filter((line) => lists.filter((list) => list.includes(line)).length >= 3);
  return {
    notes: common(recipes.map(({ notes }) => notes)),
    rows: common(recipes.map(({ fields }) => fieldRows(fields))),
  };
}

function section(type: string, recipe: Recipe, shared: { notes: string[]; rows: string[] }): string[] {
  const { label, help, notes, fields, presets = [] } = recipe;
  const rows = fieldRows(fields);
  const sharedNotes = notes.map((note) => shared.notes.indexOf(note) + 1).filter(Boolean);
  const sharedNames = rows.filter((row) => shared.rows.includes(row)).map((row) => row.split(" | ")[1]);
  return [
    `### ${label}`,
    `\`${type}\`. ${help}`,
    presets.length > 0 ? `Further cards: ${presets.map((preset) => preset.label).join("; ")}.` : "",
    notes.flatMap((note) => (shared.notes.includes(note) ? [] : `- ${note}`)).join("\n"),
    sharedNotes.length > 0 ? `Shared notes: ${sharedNotes.sort().join(", ")}.` : "",
    table(rows.filter((row) => !shared.rows.includes(row))),
    sharedNames.length > 0 ? `Shared fields: ${sharedNames.join(", ")}.` : "",
  ];
}

function areaSections(area: RecipeArea): string[] {
  const recipes = Object.entries(RECIPES).filter(([, recipe]) => recipe.area === area);
  const shared = sharedLines(recipes.map(([, recipe]) => recipe));
  return [
    `## ${area}`,
    shared.notes.length + shared.rows.length > 0 ? "Several of these recipes share the following." : "",
    shared.notes.map((note, index) => `${index + 1}. ${note}`).join("\n"),
    table(shared.rows),
    ...recipes.flatMap(([type, recipe]) => section(type, recipe, shared)),
  ];
}

/** The text of `docs/recipe-reference.md`. */
export function recipeReference(): string {
  return `${[HEADING, ...RECIPE_AREAS.flatMap(areaSections)].filter(Boolean).join("\n\n")}\n`;
}
