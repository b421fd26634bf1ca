import { getAuth } from "../auth";
import { readLimited } from "./body-limit";
import { routeBehind } from "./route";

/** Anyone may call these routes, and better-auth would read a body of any size into memory. */
const MAX_BODY_BYTES = 64 * 1024;

export const handleAuthRequest = routeBehind(
  async () => getAuth(),
  async (auth, request) => {
    if (!request.body) return auth.handler(request);
    const { url, method, headers } = request;
    const body = await readLimited(request.body, MAX_BODY_BYTES);
    return auth.handler(new Request(url, { method, headers, body: body.length > 0 ? body : null }));
  },
);
