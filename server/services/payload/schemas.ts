import { z } from "zod";
import type { BlobFrameHeader, Release } from "@/spec/payload-upload";

export const sha256Schema = z.string().regex(/^[0-9a-f]{64}$/);

const content = z.object({ path: z.string(), sha256: sha256Schema, size: z.int().nonnegative() });

export const frameHeaderSchema = content.extend({
  parts: z.array(sha256Schema).min(1).optional(),
}) satisfies z.ZodType<BlobFrameHeader>;

/** The range of JavaScript's Date. */
const MAX_TIME = 8.64e15;

export const releaseSchema = z.object({
  files: z.array(content.extend({ modified: z.int().min(-MAX_TIME).max(MAX_TIME) })),
  emptyFolders: z.array(z.string()),
  sourceNames: z.array(z.string().max(1024)).max(2),
}) satisfies z.ZodType<Release>;
