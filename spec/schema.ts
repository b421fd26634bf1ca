import { z } from "zod";
import { nearestName } from "@/compiler/diagnostics/problems";
import { ENTRY_KINDS, LIST_NAMES, type Lists, SECTION_NAMES, SECTIONS, type Sections } from "./kinds";
import { type Fields, idSchema, storedShape, type Variant, variantSchema } from "./kinds/fields";
import type { Entry } from "./kinds/kind";

export const FORMAT_VERSION = 1;

export type Spec = { formatVersion: typeof FORMAT_VERSION } & Sections & Lists;

/** What decides the stored form of a list's entries. */
export type ListShape = { fields: Fields; variants?: Record<string, Variant> };

export function entrySchema({ fields, variants }: ListShape): z.ZodType<Entry> {
  if (variants) return variantSchema(variants, { id: idSchema }) as z.ZodType<Entry>;
  return z.strictObject({ id: idSchema, ...storedShape(fields) }) as z.ZodType<Entry>;
}

function listSchema(shape: ListShape): z.ZodType<Entry[]> {
  return z
    .array(entrySchema(shape))
    .refine((entries) => new Set(entries.map(({ id }) => id)).size === entries.length, "Two entries have the same id.")
    .default([]);
}

function sectionSchema(fields: Fields): z.ZodType {
  return z.strictObject(storedShape(fields)).prefault({});
}

// Unknown keys are refused, not dropped: a typo in a project file must not silently change the installer.
const specSchema = z.strictObject({
  $schema: z.string().optional(),
  formatVersion: z.literal(FORMAT_VERSION),
  ...Object.fromEntries(SECTION_NAMES.map((name) => [name, sectionSchema(SECTIONS[name].fields)])),
  ...Object.fromEntries(LIST_NAMES.map((name) => [name, listSchema(ENTRY_KINDS[name])])),
});

export class SpecFormatError extends Error {
  /** `path` leads to the first fault in the JSON. */
  constructor(
    message: string,
    readonly path: readonly PropertyKey[] = [],
  ) {
    super(message);
  }
}

const MAX_FAULTS_TOLD = 3;

export const nameUnknownKey: z.core.$ZodErrorMap = (issue) => {
  if (issue.code !== "unrecognized_keys") return undefined;
  const [key = ""] = issue.keys;
  const meant = issue.inst instanceof z.ZodObject ? nearestName(key, Object.keys(issue.inst.shape)) : undefined;
  return `There is no field "${key.slice(0, 80)}".${meant ? ` Did you mean "${meant}"?` : ""}`;
};

export function parseSpec(json: unknown): Spec {
  const version = z.object({ formatVersion: z.number() }).safeParse(json).data?.formatVersion;
  if (version === undefined) {
    throw new SpecFormatError('This is not a Setupsmith project: it has no "formatVersion" number.', ["formatVersion"]);
  }
  if (version > FORMAT_VERSION) {
    throw new SpecFormatError(`This project has format ${version}, from a newer Setupsmith. Update to open it.`, [
      "formatVersion",
    ]);
  }
  const parsed = specSchema.safeParse(json, { error: nameUnknownKey });
  if (parsed.success) {
    const { $schema: _forEditors, ...spec } = parsed.data;
    return spec as Spec;
  }
  const { issues } = parsed.error;
  const told = issues.slice(0, MAX_FAULTS_TOLD);
  const faults = told.map(({ path, message }) => `${z.core.toDotPath(path) || "project"}: ${message}`);
  if (issues.length > told.length) faults.push(`and ${issues.length - told.length} more`);
  const [first] = issues;
  const unknownKey = first?.code === "unrecognized_keys" ? first.keys.slice(0, 1) : [];
  throw new SpecFormatError(faults.join("; "), [...(first?.path ?? []), ...unknownKey]);
}

export function createSpec({ appId }: { appId: string }): Spec {
  return parseSpec({
    formatVersion: FORMAT_VERSION,
    product: { appId },
    files: [{ id: "all-files" }],
    shortcuts: [{ id: "start-menu" }],
  });
}
