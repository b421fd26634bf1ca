import { assetResponse } from "@/server/http/asset-response";
import { publicRoute } from "@/server/http/route";
import { readTemplateAsset } from "@/server/services/templates/get-template";

export const GET = publicRoute<{ key: string; version: string; name: string }>(
  async (ctx, _request, { key, version, name }) =>
    assetResponse(name, await readTemplateAsset(ctx, key, Number(version), name), "private, max-age=3600"),
);
