import type { AssetSort } from "@/spec/assets";
import { receiveAsset } from "../services/payload/assets";
import { uploadResponse } from "../services/payload/upload-response";
import { signedInRoute } from "./route";

type Params = { projectId: string };

/** The body is the file, and the query's `name` its name. */
export function assetUploadRoute(sort: AssetSort): ReturnType<typeof signedInRoute<Params>> {
  return signedInRoute<Params>((ctx, request, { projectId }) => {
    const fileName = new URL(request.url).searchParams.get("name") ?? "";
    return uploadResponse(request, (body) => receiveAsset(ctx, { projectId, sort, fileName }, body));
  });
}
