import { signedInRoute } from "@/server/http/route";
import { receiveBlobs } from "@/server/services/payload/receive-blobs";
import { uploadResponse } from "@/server/services/payload/upload-response";

export const POST = signedInRoute((ctx, request) => {
  const workspaceId = new URL(request.url).searchParams.get("workspaceId") ?? undefined;
  return uploadResponse(request, (body) => receiveBlobs(ctx, { workspaceId }, body));
});
