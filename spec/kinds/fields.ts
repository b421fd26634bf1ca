import { z } from "zod";
import type { ListName } from "./index";

export type Value = string | number | boolean | null | Value[] | { [name: string]: Value };

export type Values = Record<string, Value>;

export type Described = {
  label: string;
  help?: string;
  /** Takes a whole row of a form with columns. */
  wide?: boolean;
  /** The heading under which a long form folds the field away. */
  group?: string;
  /** A form shows the field only while it differs from its initial value. */
  onlyIfSet?: boolean;
};

export type Choice<Chosen extends string = string> = { value: Chosen; label: string; help?: string };

/** One sort of row, or of test in a condition. */
export type Variant = { label: string; help?: string; fields: Fields };

export type Row<V extends Values = Values> = V & { id: string; type: string };

/** A `check` returns a Boolean, a `step` is a procedure, and a `value` returns a String. */
export type FunctionRole = "check" | "step" | "value";

/** What the field holds, and so how a form edits it. */
export type Control =
  /** Literal, but for the project's fixed variables. */
  | { type: "text"; lines?: boolean }
  /** May hold constants such as `{app}` and any variable. `shown` marks text that end users read: it can be translated. */
  | { type: "template"; suggest?: "installed-files"; lines?: boolean; shown?: "text" | "caption" }
  | { type: "code" }
  /** A call of one of the author's routines, such as `HasLicense('pro')`. */
  | { type: "function"; role: FunctionRole }
  /** What `{var:Name}` refers to. Changing it updates its uses. */
  | { type: "variable-name" }
  | { type: "number"; min: number; max: number; unit?: string }
  | { type: "toggle" }
  | { type: "choice"; choices: readonly Choice[]; display: "menu" | "cards" }
  | { type: "color" }
  | { type: "payload-path"; accepts: "program" | "any" }
  | { type: "icon" }
  | { type: "asset"; accepts: "image" | "document" }
  /** The id of an entry, or the empty text. `none` says what that means. */
  | { type: "reference"; list: ListName; none: string }
  | { type: "references"; list: ListName }
  | { type: "rows"; variants: Record<string, Variant>; addLabel: string }
  /** `none` says what no condition means, such as "Always". */
  | { type: "condition"; none: string };

/** A `hidden` field is set by other means than a form, such as dragging. */
export type Field<Held> = Described & { control: Control; schema: z.ZodType<Held>; initial: Held; hidden?: boolean };

export type Fields = Record<string, Field<Value>>;

export type ValuesOf<F extends Fields> = { [Name in keyof F]: F[Name]["initial"] };

export const idSchema = z.string().regex(/^[\w-]{1,128}$/, "An id is 1 to 128 letters, digits, dashes or underscores.");

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => (byte % 36).toString(36)).join("");
}

// Half-typed values must save, so the schema refuses only what cannot be stored. Checks report the rest.
const storableText = z
  .string()
  .refine((value) => value.isWellFormed() && !value.includes("\0"), "Text cannot hold NUL or half a character.");

export function stringField(described: Described, control: Control, initial = ""): Field<string> {
  return { ...described, control, schema: storableText, initial };
}

export function text(described: Described, { lines = false, initial = "" } = {}): Field<string> {
  return stringField(described, { type: "text", lines }, initial);
}

export function template(described: Described, suggest?: "installed-files"): Field<string> {
  return stringField(described, { type: "template", suggest });
}

/** Text that end users read. In a `caption`, which labels a control, the engine takes `&` for a shortcut key. */
export function wording(described: Described, shown: "text" | "caption", lines = false): Field<string> {
  return stringField(described, { type: "template", shown, lines });
}

export function functionCall(described: Described, role: FunctionRole): Field<string> {
  return stringField(described, { type: "function", role });
}

export function variableName(described: Described): Field<string> {
  return stringField(described, { type: "variable-name" });
}

/** `#rrggbb`, or empty for the usual colour. */
export function color(described: Described): Field<string> {
  const schema = z.string().regex(/^(#[\da-f]{6})?$/i, "A colour is written as #rrggbb.");
  return { ...described, control: { type: "color" }, schema, initial: "" };
}

export function asset(described: Described, accepts: "image" | "document"): Field<string> {
  return stringField(described, { type: "asset", accepts });
}

export function reference(described: Described, list: ListName, none: string): Field<string> {
  return stringField(described, { type: "reference", list, none });
}

export function references(described: Described, list: ListName): Field<string[]> {
  return { ...described, control: { type: "references", list }, schema: z.array(idSchema), initial: [] };
}

export function integer(
  described: Described,
  initial: number,
  range: { min: number; max: number; unit?: string },
): Field<number> {
  const schema = z.int().min(range.min).max(range.max);
  return { ...described, control: { type: "number", ...range }, schema, initial };
}

export function variantSchema(variants: Record<string, Variant>, shape: z.ZodRawShape = {}): z.ZodType {
  const schemas = Object.entries(variants).map(([type, { fields }]): z.ZodObject => {
    return z.strictObject({ ...shape, type: z.literal(type), ...storedShape(fields) });
  });
  return z.discriminatedUnion("type", schemas as [z.ZodObject]);
}

export type RowOf<Variants extends Record<string, Variant>> = {
  [Type in keyof Variants & string]: ValuesOf<Variants[Type]["fields"]> & { id: string; type: Type };
}[keyof Variants & string];

/** An ordered list inside an entry. Each row is of one of the variants. */
export function rows<Variants extends Record<string, Variant>>(
  described: Described,
  variants: Variants,
  addLabel: string,
): Field<RowOf<Variants>[]> {
  const schema = z.array(variantSchema(variants, { id: idSchema })) as z.ZodType<RowOf<Variants>[]>;
  return { ...described, control: { type: "rows", variants, addLabel }, schema, initial: [] };
}

export function hidden<Held>(field: Field<Held>): Field<Held> {
  return { ...field, hidden: true };
}

export function toggle(described: Described, initial: boolean): Field<boolean> {
  return { ...described, control: { type: "toggle" }, schema: z.boolean(), initial };
}

/** The first choice is the initial one. */
export function choice<const Chosen extends string>(
  described: Described,
  choices: readonly [Choice<Chosen>, ...Choice<Chosen>[]],
  display: "menu" | "cards" = "menu",
): Field<Chosen> {
  const schema: z.ZodType<Chosen> = z.literal(choices.map(({ value }) => value));
  return { ...described, control: { type: "choice", choices, display }, schema, initial: choices[0].value };
}

export function initialValues<F extends Fields>(fields: F): ValuesOf<F> {
  return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, field.initial])) as ValuesOf<F>;
}

/** A zod shape for stored values: a field that a file leaves out takes its initial value. */
export function storedShape<F extends Fields>(fields: F): { [Name in keyof F]: z.ZodType<F[Name]["initial"]> } {
  const entries = Object.entries<Field<unknown>>(fields).map(([name, { schema, initial }]) => [
    name,
    schema.default(initial as string),
  ]);
  return Object.fromEntries(entries);
}

/** A schema for a change to some of the fields. */
export function changeSchema(fields: Fields): z.ZodType {
  const entries = Object.entries(fields).map(([name, { schema }]) => [name, schema.exactOptional()]);
  return z.strictObject(Object.fromEntries(entries));
}
