import type { SignedInContext, VisitorContext } from "../access";
import { toPublicError } from "../errors";
import { identifyVisitor, requireSignedIn } from "./session";

type RouteHandler<Params> = (request: Request, route: { params: Promise<Params> }) => Promise<Response>;
type Handler<Context, Params> = (ctx: Context, request: Request, params: Params) => Promise<Response>;

/** A Next route handler for what tRPC does not carry: file bodies. Refusals become JSON `{ message }`. */
export function routeBehind<Context, Params>(
  gate: (request: Request) => Promise<Context>,
  handler: Handler<Context, Params>,
): RouteHandler<Params> {
  return async (request, { params }) => {
    try {
      return await handler(await gate(request), request, await params);
    } catch (error) {
      const { message, status } = toPublicError(error);
      return Response.json({ message }, { status });
    }
  };
}

export function signedInRoute<Params>(handler: Handler<SignedInContext, Params>): RouteHandler<Params> {
  return routeBehind(requireSignedIn, handler);
}

export function publicRoute<Params>(handler: Handler<VisitorContext, Params>): RouteHandler<Params> {
  return routeBehind(identifyVisitor, handler);
}
