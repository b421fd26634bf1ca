import { z } from "zod";
import { type Fields, initialValues, storedShape } from "./kinds/fields";
import { type FileRule, fileRuleFields } from "./kinds/file-rule";
import { type Install, installFields } from "./kinds/install";
import type { Entry } from "./kinds/kind";
import { type Product, productFields } from "./kinds/product";
import { type RegistryValue, registryValueFields } from "./kinds/registry-value";
import { type RunStep, runStepFields } from "./kinds/run-step";
import { type Shortcut, shortcutFields } from "./kinds/shortcut";

export const FORMAT_VERSION = 1;

export type Spec = {
  formatVersion: typeof FORMAT_VERSION;
  product: Product;
  install: Install;
  files: Entry<FileRule>[];
  shortcuts: Entry<Shortcut>[];
  registry: Entry<RegistryValue>[];
  run: Entry<RunStep>[];
};

export const idSchema = z.string().regex(/^[\w-]{1,64}$/, "An id is 1 to 64 letters, digits, dashes or underscores.");

export function entrySchema(fields: Fields): z.ZodType<Entry> {
  return z.strictObject({ id: idSchema, ...storedShape(fields) }) as z.ZodType<Entry>;
}

function listSchema(fields: Fields): z.ZodType<Entry[]> {
  return z
    .array(entrySchema(fields))
    .refine((entries) => new Set(entries.map(({ id }) => id)).size === entries.length, "Two entries have the same id.")
    .default([]);
}

// Unknown keys are refused, not dropped: a typo in a project file must not silently change the installer.
const specSchema = z.strictObject({
  formatVersion: z.literal(FORMAT_VERSION),
  product: z.strictObject(storedShape(productFields)),
  install: z.strictObject(storedShape(installFields)).default(() => initialValues(installFields)),
  files: listSchema(fileRuleFields),
  shortcuts: listSchema(shortcutFields),
  registry: listSchema(registryValueFields),
  run: listSchema(runStepFields),
});

export class SpecFormatError extends Error {}

export function parseSpec(json: unknown): Spec {
  const version = z.object({ formatVersion: z.number() }).safeParse(json).data?.formatVersion;
  if (version === undefined)
    throw new SpecFormatError('This is not a Setupsmith project: it has no "formatVersion" number.');
  if (version > FORMAT_VERSION) {
    throw new SpecFormatError(`This project has format ${version}, from a newer Setupsmith. Update to open it.`);
  }
  const parsed = specSchema.safeParse(json);
  if (parsed.success) return parsed.data as Spec;
  const faults = parsed.error.issues.map(({ path, message }) => `${z.core.toDotPath(path) || "project"}: ${message}`);
  throw new SpecFormatError(faults.join("; "));
}

export function createSpec({ appId }: { appId: string }): Spec {
  return {
    formatVersion: FORMAT_VERSION,
    product: { ...initialValues(productFields), appId },
    install: initialValues(installFields),
    files: [{ id: "all-files", ...initialValues(fileRuleFields) }],
    shortcuts: [{ id: "start-menu", ...initialValues(shortcutFields) }],
    registry: [],
    run: [],
  };
}
