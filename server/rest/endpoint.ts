import { z } from "zod";
import { UserError } from "../errors";
import type { TokenScope } from "../generated/prisma/client";
import { MAX_CALL_BYTES, readLimited } from "../http/body-limit";
import { parseInput, queryOf } from "../http/parse-input";
import type { TokenContext } from "../services/accounts/use-api-token";

export const API_ROOT = "/api/v1";

/** A body that is not one JSON value. */
export type Media = { mediaType: string; description: string; item?: z.ZodType; hasRanges?: boolean };

type Description = {
  /** As in "GET /projects/{projectId}". */
  route: string;
  summary: string;
  /** Null admits any token. */
  scope: TokenScope | null;
  query?: z.ZodObject;
  body?: z.ZodType;
  upload?: Media;
  result: z.ZodType | Media;
};

export type Endpoint = Description & {
  answer(ctx: TokenContext, request: Request, params: Record<string, string>): Promise<Response>;
};

type ParamsOf<Route> = Route extends `${string}{${infer Name}}${infer Rest}` ? Name | ParamsOf<Rest> : never;

type Definition<Route, Query extends z.ZodObject, Body extends z.ZodType, Result> = Omit<Description, "result"> & {
  route: Route;
  query?: Query;
  body?: Body;
  result: Result;
  run(
    ctx: TokenContext,
    input: Record<ParamsOf<Route>, string> & { query: z.output<Query>; body: z.output<Body>; request: Request },
  ): Promise<Result extends z.ZodType ? z.input<Result> : Response>;
};

async function readJson(request: Request): Promise<unknown> {
  const bytes = await readLimited(request.body, MAX_CALL_BYTES);
  try {
    return bytes.length === 0 ? {} : JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch (error) {
    throw new UserError("invalid", `The body is not JSON in UTF-8: ${(error as Error).message}`);
  }
}

/** Routing, the scope check, validation and the OpenAPI document all derive from this one definition. */
export function endpoint<
  Route extends `${"GET" | "POST" | "PUT" | "DELETE"} /${string}`,
  Query extends z.ZodObject,
  Body extends z.ZodType,
  Result extends z.ZodType | Media,
>({ run, ...description }: Definition<Route, Query, Body, Result>): Endpoint {
  const { scope, result } = description;
  async function answer(ctx: TokenContext, request: Request, params: Record<string, string>): Promise<Response> {
    if (scope && !ctx.token.scopes.includes(scope))
      throw new UserError("forbidden", `This token lacks the scope "${scope}".`);
    const query = parseInput(z.strictObject(description.query?.shape ?? {}), queryOf(request), "query");
    const body = description.body && parseInput(description.body, await readJson(request), "body");
    const outcome = await run(ctx, { ...params, query, body, request } as Parameters<typeof run>[1]);
    // Parsing drops what is not documented, so a service can grow without changing this version of the API.
    return "mediaType" in result ? (outcome as Response) : Response.json(result.parse(outcome));
  }
  return { ...description, answer };
}

export function splitRoute(route: string): { method: string; path: string } {
  const [method = "", path = ""] = route.split(" ");
  return { method, path };
}
