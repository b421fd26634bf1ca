import { type APIRequestContext, test } from "@playwright/test";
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
  const answer = { status: response.status(), body: await response.text() };
  return type === "subscription" ? withRefusal(answer) : answer;
}

/** A stream opens with 200 whatever follows, and carries a refusal as an event. */
function withRefusal({ status, body }: Answer): Answer {
  const refusal = /^event: serialized-error\ndata: .*"httpStatus":(\d+)/m.exec(body);
  return { status: refusal ? Number(refusal[1]) : status, body };
}

/** For a stream that has no end, which Playwright's client would wait for. */
export async function firstEventOf(client: APIRequestContext, path: string, input: object): Promise<Answer> {
  const cookie = (await client.storageState()).cookies.map(({ name, value }) => `${name}=${value}`).join("; ");
  const address = `/api/trpc/${path}?${new URLSearchParams({ input: JSON.stringify(input) })}`;
  const response = await fetch(new URL(address, test.info().project.use.baseURL), { headers: { cookie } });
  let body = "";
  for await (const text of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
    body += text;
    if (/\n\ndata: .*\n\n/.test(body)) break;
  }
  return withRefusal({ status: response.status, body });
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
  data?: Buffer | object,
): Promise<Answer> {
  const [method, pattern = ""] = route.split(" ");
  const url = pattern.replace(/\[(\w+)\]/g, (_match, name: string) => encodeURIComponent(params[name] ?? ""));
  const response = await client.fetch(url, { method, data });
  return { status: response.status(), body: await response.text() };
}
