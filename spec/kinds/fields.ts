import { z } from "zod";

/** A `wide` field takes a whole row of a form with columns. */
type Described = { label: string; help?: string; wide?: boolean };

export type Choice<Value extends string = string> = { value: Value; label: string; help?: string };

/** How a form edits the field. A `template` may hold constants such as `{app}`; `text` is always literal. */
export type Control =
  | { type: "text" }
  | { type: "template"; suggest?: "installed-files" }
  | { type: "toggle" }
  | { type: "choice"; choices: readonly Choice[]; display: "menu" | "cards" }
  | { type: "payload-path"; accepts: "program" | "any" }
  | { type: "icon" };

export type Field<Value> = Described & { control: Control; schema: z.ZodType<Value>; initial: Value };

export type Fields = Record<string, Field<string> | Field<boolean>>;

export type ValuesOf<F extends Fields> = { [Name in keyof F]: F[Name]["initial"] };

// Half-typed values must save, so the schema refuses only what cannot be stored. Checks report the rest.
const storableText = z
  .string()
  .refine((value) => value.isWellFormed() && !value.includes("\0"), "Text cannot hold NUL or half a character.");

export function stringField(described: Described, control: Control, initial = ""): Field<string> {
  return { ...described, control, schema: storableText, initial };
}

export function text(described: Described): Field<string> {
  return stringField(described, { type: "text" });
}

export function template(described: Described, suggest?: "installed-files"): Field<string> {
  return stringField(described, { type: "template", suggest });
}

export function toggle(described: Described, initial: boolean): Field<boolean> {
  return { ...described, control: { type: "toggle" }, schema: z.boolean(), initial };
}

/** The first choice is the initial one. */
export function choice<const Value extends string>(
  described: Described,
  choices: readonly [Choice<Value>, ...Choice<Value>[]],
  display: "menu" | "cards" = "menu",
): Field<Value> {
  const schema: z.ZodType<Value> = z.literal(choices.map(({ value }) => value));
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
