import { z } from "zod";
import { BuildStatus } from "../generated/prisma/client";

export const time = z.iso.datetime();

export const errorSchema = z.object({
  code: z.string().describe("Such as NOT_FOUND. It never changes its meaning."),
  message: z.string().describe("The cause, for people."),
  faults: z
    .array(z.object({ path: z.string(), cause: z.string() }))
    .optional()
    .describe("One for each refused file."),
});

export const buildSchema = z.object({
  id: z.string(),
  number: z.int(),
  status: z.enum(BuildStatus),
  progress: z.number().describe("From 0 to 1."),
  version: z.string(),
  configuration: z.string(),
  versionNumber: z.int().nullable().describe("The version in the project's history that was built."),
  isReleased: z.boolean(),
  createdAt: time,
  startedAt: time.nullable(),
  finishedAt: time.nullable(),
  fileName: z.string().nullable(),
  size: z.int().nullable(),
  sha256: z.string().nullable(),
  error: z.string().nullable(),
  problems: z.array(z.object({ severity: z.string(), code: z.string(), message: z.string() })),
});

export const replacedSchema = z.object({
  versionNumber: z.int().describe("Start a build with it to build exactly this, whatever is pushed meanwhile."),
  notices: z.array(z.string()),
});

export const logEventSchema = z.union([
  z.object({ build: buildSchema, lines: z.array(z.object({ seq: z.int(), at: time, text: z.string() })) }),
  z.object({ error: errorSchema.extend({ status: z.int() }) }),
]);

export type ApiError = z.infer<typeof errorSchema>;
export type ApiBuild = z.infer<typeof buildSchema>;
export type LogEvent = z.infer<typeof logEventSchema>;
