import { initTRPC, TRPCError } from "@trpc/server";
import { ZodError, z } from "zod";
import type { SignedInContext, VisitorContext } from "../access";
import { toPublicError, UNEXPECTED_ERROR_MESSAGE } from "../errors";

/** `signedIn` refuses a visitor. Only the procedures that need an account call it. */
export type RequestContext = { signedIn(): Promise<SignedInContext>; visitor(): Promise<VisitorContext> };

const t = initTRPC.context<RequestContext>().create({
  isDev: false, // Keeps stack traces out of responses.
  sse: { ping: { enabled: true, intervalMs: 10_000 }, client: { reconnectAfterInactivityMs: 30_000 } },
  errorFormatter: ({ shape, error }) => {
    if (error.code === "INTERNAL_SERVER_ERROR") return { ...shape, message: UNEXPECTED_ERROR_MESSAGE };
    return error.cause instanceof ZodError ? { ...shape, message: z.prettifyError(error.cause) } : shape;
  },
});

export const router = t.router;

const procedure = t.procedure.use(async ({ next }) => {
  const result = await next();
  // tRPC wraps whatever it does not know, our own refusals too, as an internal error.
  if (!result.ok && result.error.code === "INTERNAL_SERVER_ERROR") throw toTrpcError(result.error.cause);
  return result;
});

export const signedInProcedure = procedure.use(async ({ ctx, next }) => next({ ctx: await ctx.signedIn() }));

export const publicProcedure = procedure.use(async ({ ctx, next }) => next({ ctx: await ctx.visitor() }));

/** For subscriptions, whose errors arise after the middleware has returned. */
export function toTrpcError(error: unknown): TRPCError {
  const { code, message } = toPublicError(error);
  return new TRPCError({ code, message });
}
