import { assetResponse } from "@/server/http/asset-response";
import { signedInRoute } from "@/server/http/route";
import { readAsset } from "@/server/services/payload/assets";

export const GET = signedInRoute<{ projectId: string; name: string }>(async (ctx, _request, { projectId, name }) =>
  assetResponse(name, await readAsset(ctx, projectId, name), "private, max-age=31536000, immutable"),
);
