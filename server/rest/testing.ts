import type { TokenRequest } from "../services/accounts/api-tokens";
import type { Author } from "../testing/authors";
import { API_ROOT, splitRoute } from "./endpoint";
import { handleRestRequest } from "./handle-request";

export const ALL_SCOPES: TokenRequest["scopes"] = ["read", "write", "build", "release"];

export function tokenOf({ api }: Author, request: Partial<TokenRequest> = {}): Promise<{ id: string; secret: string }> {
  return api.token.create({ name: "Pipeline", scopes: ALL_SCOPES, days: 1, ...request });
}

/** `route` is as in "GET /projects". An object is sent as JSON. */
export function callRest(secret: string, route: string, body?: object | string): Promise<Response> {
  const { method, path } = splitRoute(route);
  const sent = Buffer.isBuffer(body) ? new Uint8Array(body) : typeof body === "object" ? JSON.stringify(body) : body;
  const headers: Record<string, string> = secret ? { authorization: `Bearer ${secret}` } : {};
  return handleRestRequest(new Request(`http://localhost${API_ROOT}${path}`, { method, headers, body: sent }));
}
