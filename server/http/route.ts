import type { SignedInContext } from "../access";
import { toPublicError } from "../errors";
import { requireSignedIn } from "./session";

type RouteHandler<Params> = (request: Request, route: { params: Promise<Params> }) => Promise<Response>;

/** A Next route handler for what tRPC does not carry: file bodies. Refusals become JSON `{ message }`. */
export function signedInRoute<Params>(
  handler: (ctx: SignedInContext, request: Request, params: Params) => Promise<Response>,
): RouteHandler<Params> {
  return async (request, { params }) => {
    try {
      return await handler(await requireSignedIn(request), request, await params);
    } catch (error) {
      const { message, status } = toPublicError(error);
      return Response.json({ message }, { status });
    }
  };
}
