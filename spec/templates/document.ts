import { z } from "zod";
import { LIST_NAMES, SECTION_NAMES } from "../kinds";
import { idSchema } from "../kinds/fields";
import { parseSpec, type Spec, SpecFormatError } from "../schema";
import { askedField } from "./questions";

export const TEMPLATE_VERSION = 1;

export const TEMPLATE_LIMITS = { name: 80, description: 4000, tag: 24, tags: 8, questions: 30, label: 120, help: 400 };

function text(what: string, max: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(max, `${what} has at most ${max} characters.`)
    .refine((value) => value.isWellFormed() && !value.includes("\0"), "Text cannot hold NUL or half a character.");
}

/** The answer becomes the value of `field`, and what the template holds there is proposed. */
const questionSchema = z.strictObject({
  label: text("A question", TEMPLATE_LIMITS.label).min(1, "A question needs a label."),
  help: text("Its help", TEMPLATE_LIMITS.help).default(""),
  required: z.boolean().default(false),
  field: z.union([
    z.strictObject({ section: z.literal(SECTION_NAMES), name: z.string() }),
    z.strictObject({ list: z.literal(LIST_NAMES), id: idSchema, name: z.string() }),
  ]),
});

/** What the publisher says of a template. */
export const templateDetailsSchema = z.strictObject({
  name: text("A name", TEMPLATE_LIMITS.name).min(1, "A template needs a name."),
  description: text("A description", TEMPLATE_LIMITS.description),
  tags: z
    .array(text("A tag", TEMPLATE_LIMITS.tag).min(1).toLowerCase())
    .max(TEMPLATE_LIMITS.tags, `A template has at most ${TEMPLATE_LIMITS.tags} tags.`)
    .transform((tags) => [...new Set(tags)]),
  questions: z.array(questionSchema).max(TEMPLATE_LIMITS.questions),
});

export type Question = z.infer<typeof questionSchema>;
export type TemplateDetails = z.infer<typeof templateDetailsSchema>;
export type TemplateDocument = TemplateDetails & { templateVersion: typeof TEMPLATE_VERSION; spec: Spec };

const documentSchema = templateDetailsSchema.extend({
  templateVersion: z.literal(TEMPLATE_VERSION),
  spec: z.unknown(),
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
  if (version === undefined) throw new SpecFormatError('This is not a template: it has no "templateVersion" number.');
  if (version > TEMPLATE_VERSION) {
    throw new SpecFormatError(`This template has format ${version}, from a newer Setupsmith. Update to open it.`);
  }
  const { data, error } = documentSchema.safeParse(json);
  if (error) {
    const [{ path = [], message = "" } = {}] = error.issues;
    throw new SpecFormatError(`${z.core.toDotPath(path) || "template"}: ${message}`, path);
  }
  const spec = parseInnerSpec(data.spec);
  const stray = data.questions.find(({ field }) => !askedField(spec, field));
  if (stray) throw new SpecFormatError(`The question "${stray.label}" is for a field that cannot be asked for.`);
  return { ...data, spec };
}
