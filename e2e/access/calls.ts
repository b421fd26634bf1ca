import type { APIRequestContext } from "@playwright/test";
import { appRouter } from "@/server/routers";

export type Answer = { status: number; body: string };

/** Keyed by path, as in "project.get". tRPC's types describe the nested routers, but at run time it is flat. */
export const PROCEDURES = appRouter._def.procedures as unknown as Record<string, { _def: { type: string } }>;

/** Calls a procedure over HTTP as the browser does. A stream is read to its end. */
export async function callProcedure(client: APIRequestContext, path: string, input?: object): Promise<Answer> {
  const url = `/api/trpc/${path}`;
  const type = PROCEDURES[path]?._def.type;
  const response =
    type === "mutation"
      ? await client.post(url, { data: input ?? {} })
      : await client.get(url, { params: input && { input: JSON.stringify(input) } });
  const body = await response.text();
  // A stream opens with 200 whatever follows, and carries a refusal as an event.
  const refusal = type === "subscription" && /^event: serialized-error\ndata: .*"httpStatus":(\d+)/m.exec(body);
  return { status: refusal ? Number(refusal[1]) : response.status(), body };
}

export async function resultOf<Result>(client: APIRequestContext, path: string, input?: object): Promise<Result> {
  const { status, body } = await callProcedure(client, path, input);
  if (status !== 200) throw new Error(`${path} answered ${status}: ${body}`);
  return JSON.parse(body).result.data;
}

/** `route` is as in "GET /api/builds/[buildId]/download". */
export async function callRoute(
  client: APIRequestContext,
  route: string,
  params: Record<string, string>,
  data?: Buffer,
): Promise<Answer> {
  const [method, pattern = ""] = route.split(" ");
  const url = pattern.replace(/\[(\w+)\]/g, (_match, name: string) => encodeURIComponent(params[name] ?? ""));
  const response = await client.fetch(url, { method, data });
  return { status: response.status(), body: await response.text() };
}
