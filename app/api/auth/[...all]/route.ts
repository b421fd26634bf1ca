import { getAuth } from "@/server/auth";
import { routeBehind } from "@/server/http/route";

const handle = routeBehind(
  async () => getAuth(),
  (auth, request) => auth.handler(request),
);

export { handle as GET, handle as POST };
