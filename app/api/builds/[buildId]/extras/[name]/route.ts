import { wingetOptionsSchema } from "@/server/extras/winget";
import { parseInput, queryOf } from "@/server/http/parse-input";
import { signedInRoute } from "@/server/http/route";
import { downloadExtra } from "@/server/services/builds/build-extras";

export const GET = signedInRoute<{ buildId: string; name: string }>((ctx, request, params) =>
  downloadExtra(ctx, params, parseInput(wingetOptionsSchema, queryOf(request), "query")),
);
