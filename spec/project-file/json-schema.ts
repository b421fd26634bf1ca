import { z } from "zod";
import { TESTS } from "../conditions/tests";
import { ENTRY_KINDS, LIST_NAMES, SECTION_NAMES, SECTIONS } from "../kinds";
import { type Field, idSchema, type Value, type Variant } from "../kinds/fields";
import { FORMAT_VERSION } from "../schema";

type Schema = Record<string, unknown>;

const ID = { $ref: "#/definitions/id" };
const CONDITION = { $ref: "#/definitions/condition" };
const NOT = { title: "Turn the answer round", type: "boolean", default: false };

function fromZod(schema: z.ZodType): Schema {
  const { $schema: _dialect, ...rest } = z.toJSONSchema(schema, { target: "draft-7" });
  return rest;
}

function valueSchema({ control, schema }: Field<Value>): Schema {
  switch (control.type) {
    case "condition":
      return { anyOf: [{ type: "null" }, CONDITION] };
    case "rows":
      return { type: "array", items: { anyOf: variantSchemas(control.variants, { id: ID }) } };
    case "choice":
      return {
        anyOf: control.choices.map(({ value, label, help }) => ({ const: value, title: label, description: help })),
      };
    case "color":
      // JSON Schema has no flag to ignore case.
      return { type: "string", pattern: "^(#[0-9a-fA-F]{6})?$" };
    default:
      return fromZod(schema);
  }
}

function objectSchema({ label, help, fields }: Variant, leading: Schema = {}): Schema {
  const properties = Object.entries(fields).map(([name, field]) => [
    name,
    { title: field.label, description: field.help, ...valueSchema(field), default: field.initial },
  ]);
  const required = Object.keys(leading).filter((name) => name !== "not");
  return {
    title: label,
    description: help,
    type: "object",
    properties: { ...leading, ...Object.fromEntries(properties) },
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

function variantSchemas(variants: Record<string, Variant>, shared: Schema): Schema[] {
  // The keys of a module come in another order under each bundler.
  const sorted = Object.entries(variants).sort(([a], [b]) => (a < b ? -1 : 1));
  return sorted.map(([type, variant]) => objectSchema(variant, { ...shared, type: { const: type } }));
}

/** The text of the JSON Schema for `setupsmith.json`. Draft 7 is the one that every editor knows. */
export function formatJsonSchema(): string {
  const group = { type: { enum: ["all", "any"] }, not: NOT, of: { type: "array", items: CONDITION } };
  const lists = LIST_NAMES.map((name) => {
    const { variants, ...kind } = ENTRY_KINDS[name];
    const items = variants ? { anyOf: variantSchemas(variants, { id: ID }) } : objectSchema(kind, { id: ID });
    return [name, { type: "array", items }];
  });
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Setupsmith project",
    type: "object",
    properties: {
      $schema: { type: "string" },
      formatVersion: { const: FORMAT_VERSION },
      ...Object.fromEntries(SECTION_NAMES.map((name) => [name, objectSchema(SECTIONS[name])])),
      ...Object.fromEntries(lists),
    },
    required: ["formatVersion"],
    additionalProperties: false,
    definitions: {
      id: { description: "Unique in its list. Other entries refer to it.", ...fromZod(idSchema) },
      condition: {
        anyOf: [objectSchema({ label: "Group", fields: {} }, group), ...variantSchemas(TESTS, { not: NOT })],
      },
    },
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}
