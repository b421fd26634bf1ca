import { z } from "zod";
import { LIST_NAMES, SECTION_NAMES } from "../kinds";
import { idSchema } from "../kinds/fields";
import { nameUnknownKey, parseSpec, type Spec, SpecFormatError } from "../schema";
import { askedField } from "./questions";

export const TEMPLATE_VERSION = 1;

export const TEMPLATE_LIMITS = { name: 80, description: 4000, tag: 24, tags: 8, questions: 30, label: 120, help: 400 };

function text(what: string, max: number): z.ZodString {
  return z
    .string(`${what} is needed, as text in quotes.`)
    .trim()
    .max(max, `${what} has at most ${max} characters.`)
    .refine((value) => value.isWellFormed() && !value.includes("\0"), "Text cannot hold NUL or half a character.");
}

/** The answer becomes the value of `field`, and what the template holds there is proposed. */
const questionSchema = z.strictObject({
  label: text("A question", TEMPLATE_LIMITS.label).min(1, "A question needs a label."),
  help: text("Its help", TEMPLATE_LIMITS.help).default(""),
  required: z.boolean().default(false),
  field: z.union(
    [
      z.strictObject({ section: z.literal(SECTION_NAMES), name: z.string() }),
      z.strictObject({ list: z.literal(LIST_NAMES), id: idSchema, name: z.string() }),
    ],
    'Give "section" and "name", or "list", "id" and "name", spelled exactly as in "spec".',
  ),
});

/** What the publisher says of a template. */
export const templateDetailsSchema = z.strictObject({
  name: text("A name", TEMPLATE_LIMITS.name).min(1, "A template needs a name."),
  description: text("A description", TEMPLATE_LIMITS.description).default(""),
  tags: z
    .array(text("A tag", TEMPLATE_LIMITS.tag).min(1, "A tag cannot be empty.").toLowerCase())
    .max(TEMPLATE_LIMITS.tags, `A template has at most ${TEMPLATE_LIMITS.tags} tags.`)
    .transform((tags) => [...new Set(tags)])
    .default([]),
  questions: z.array(questionSchema).max(TEMPLATE_LIMITS.questions).default([]),
});

export type Question = z.infer<typeof questionSchema>;
export type TemplateDetails = z.infer<typeof templateDetailsSchema>;
export type TemplateDocument = TemplateDetails & { templateVersion: typeof TEMPLATE_VERSION; spec: Spec };

const documentSchema = templateDetailsSchema.extend({
  templateVersion: z.literal(TEMPLATE_VERSION),
  spec: z.record(z.string(), z.unknown(), "A template needs a design, written as in setupsmith.json."),
});

function parseInnerSpec(json: unknown): Spec {
  try {
    return parseSpec(json);
  } catch (error) {
    throw error instanceof SpecFormatError ? new SpecFormatError(error.message, ["spec", ...error.path]) : error;
  }
}

export function parseTemplate(json: unknown): TemplateDocument {
  const version = z.object({ templateVersion: z.number() }).safeParse(json).data?.templateVersion;
  if (version === undefined) {
    throw new SpecFormatError('This is not a template: it has no "templateVersion" number.', ["templateVersion"]);
  }
  if (version > TEMPLATE_VERSION) {
    throw new SpecFormatError(`This template has format ${version}, from a newer Setupsmith. Update to open it.`);
  }
  const { data, error } = documentSchema.safeParse(json, { error: nameUnknownKey });
  if (error) {
    // A misspelt key is the cause, and the missing one only follows from it.
    const unknown = error.issues.find((issue) => issue.code === "unrecognized_keys");
    const { path = [], message = "" } = unknown ?? error.issues[0] ?? {};
    const place = [...path, ...(unknown?.keys.slice(0, 1) ?? [])];
    throw new SpecFormatError(`${z.core.toDotPath(path) || "template"}: ${message}`, place);
  }
  const spec = parseInnerSpec(data.spec);
  for (const [index, { label, field }] of data.questions.entries()) {
    if (askedField(spec, field)) continue;
    const message = `The question "${label}" is for "${field.name}", which the design lacks or which cannot be asked for.`;
    throw new SpecFormatError(message, ["questions", index, "field"]);
  }
  return { ...data, spec };
}
