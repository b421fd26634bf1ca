import { QueryClient } from "@tanstack/react-query";
import { createTRPCClient, httpBatchLink, httpSubscriptionLink, isTRPCClientError, splitLink } from "@trpc/client";
import type { inferRouterOutputs } from "@trpc/server";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import { toast } from "sonner";
import type { AppRouter } from "@/server/routers";
import { MAX_CALLS_IN_A_BATCH } from "@/spec/payload-upload";

const url = "/api/trpc";

export type ApiOutputs = inferRouterOutputs<AppRouter>;

export const api = createTRPCClient<AppRouter>({
  links: [
    splitLink({
      condition: (operation) => operation.type === "subscription",
      true: httpSubscriptionLink({ url }),
      false: httpBatchLink({ url, maxItems: MAX_CALLS_IN_A_BATCH }),
    }),
  ],
});

/** The HTTP status of a call that the server answered with an error. */
export function statusOf(error: unknown): number | undefined {
  return isTRPCClientError<AppRouter>(error) ? error.data?.httpStatus : undefined;
}

/** Whether the same call may well succeed later, as after a dropped connection or a server restart. */
export function isPassingFault(error: unknown): boolean {
  const status = statusOf(error);
  return status === undefined || status >= 500 || status === 429;
}

export function messageOf(error: unknown): string {
  if (isTRPCClientError(error) && statusOf(error) === undefined) return "The server cannot be reached. Try again.";
  return error instanceof Error ? error.message : "Something went wrong.";
}

// Queries run only in the browser, so one cache serves one user. Signing in or out loads a new page.
export const queryClient = new QueryClient({
  defaultOptions: { queries: { retry: (failures, error) => failures < 3 && isPassingFault(error) } },
});

export const trpc = createTRPCOptionsProxy<AppRouter>({ client: api, queryClient });

export function showFailure(error: unknown): void {
  toast.error(messageOf(error));
}

export function assetUrl(projectId: string, name: string): string {
  return `/api/projects/${projectId}/assets/${encodeURIComponent(name)}`;
}

export function downloadUrl(buildId: string): string {
  return `/api/builds/${buildId}/download`;
}
