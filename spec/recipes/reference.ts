import type { Field, Fields, Value } from "../kinds/fields";
import { RECIPES } from ".";
import { RECIPE_AREAS, type Recipe } from "./define-recipe";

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

function section(type: string, { label, help, notes, fields, presets = [] }: Recipe): string[] {
  const rows = fieldRows(fields);
  return [
    `### ${label}`,
    `\`${type}\`. ${help}`,
    presets.length > 0 ? `Further cards: ${presets.map((preset) => preset.label).join("; ")}.` : "",
    notes.map((note) => `- ${note}`).join("\n"),
    rows.length > 0 ? ["| Field | Name | Notes |", "| --- | --- | --- |", ...rows].join("\n") : "",
  ];
}

/** The text of `docs/recipe-reference.md`. */
export function recipeReference(): string {
  const areas = RECIPE_AREAS.flatMap((area) => [
    `## ${area}`,
    ...Object.entries(RECIPES).flatMap(([type, recipe]) => (recipe.area === area ? section(type, recipe) : [])),
  ]);
  return `${[HEADING, ...areas].filter(Boolean).join("\n\n")}\n`;
}
