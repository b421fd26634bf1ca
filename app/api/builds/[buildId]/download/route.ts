import { signedInRoute } from "@/server/http/route";
import { downloadBuild } from "@/server/services/builds/download-build";

export const GET = signedInRoute<{ buildId: string }>((ctx, request, { buildId }) =>
  downloadBuild(ctx, request, buildId),
);
