import { createAuthClient } from "better-auth/client";

export const authClient = createAuthClient();

/** better-auth answers with its refusals. This throws them, as our own calls do. */
export async function orThrow(request: Promise<{ error: { message?: string; code?: string } | null }>): Promise<void> {
  const unreachable = { error: { message: "The server cannot be reached. Try again.", code: undefined } };
  const { error } = await request.catch(() => unreachable);
  if (error?.code === "INVALID_TOKEN") throw new Error("This link has expired or has been used. Ask for a new one.");
  if (error?.code === "INVALID_PASSWORD") throw new Error("That is not your current password.");
  if (error) throw new Error(error.message || "The server could not do that just now. Try again.");
}
