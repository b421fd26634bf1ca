import { UserError } from "../errors";
import { requireToken } from "../http/session";
import { API_ROOT, splitRoute } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { toApiError } from "./errors";
import { describeApi } from "./openapi";

const DOCUMENT_PATH = "/openapi.json";

const ROUTES = Object.values(ENDPOINTS).map(({ route, answer }) => {
  const { method, path } = splitRoute(route);
  return { method, pattern: new RegExp(`^${path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`), answer };
});

function decodeParams(groups: Record<string, string> = {}): Record<string, string> {
  try {
    return Object.fromEntries(Object.entries(groups).map(([name, text]) => [name, decodeURIComponent(text)]));
  } catch {
    throw new UserError("invalid", "The address holds a malformed % escape.");
  }
}

async function dispatch(request: Request): Promise<Response> {
  const path = new URL(request.url).pathname.slice(API_ROOT.length);
  const method = request.method === "HEAD" ? "GET" : request.method;
  if (method === "GET" && path === DOCUMENT_PATH) return Response.json(describeApi());
  const ctx = await requireToken(request);
  const atPath = ROUTES.filter(({ pattern }) => pattern.test(path));
  const route = atPath.find((each) => each.method === method);
  if (route) return route.answer(ctx, request, decodeParams(route.pattern.exec(path)?.groups));
  if (atPath.length === 0)
    throw new UserError("not-found", `There is no such endpoint. See ${API_ROOT}${DOCUMENT_PATH}.`);
  const allowed = atPath.map((each) => each.method).join(", ");
  const refusal = { code: "METHOD_NOT_SUPPORTED", message: `This address takes ${allowed}.` };
  return Response.json(refusal, { status: 405, headers: { Allow: allowed } });
}

export async function handleRestRequest(request: Request): Promise<Response> {
  const response = await dispatch(request).catch((error: unknown) => {
    const { status, ...body } = toApiError(error);
    return Response.json(body, { status, headers: status === 401 ? { "WWW-Authenticate": "Bearer" } : {} });
  });
  response.headers.set("Cache-Control", "private, no-store, no-transform");
  return response;
}
