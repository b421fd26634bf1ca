import { z } from "zod";

/** The name of a person or a workspace. It may hold markup, which is always shown as text. */
export const nameSchema = z
  .string("Enter a name.")
  .trim()
  .min(1, "Enter a name.")
  .max(100, "A name has at most 100 characters.")
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, "A name cannot hold line breaks or other control characters.");
