import { signedInRoute } from "@/server/http/route";
import { receiveBlobs } from "@/server/services/payload/receive-blobs";
import { uploadResponse } from "@/server/services/payload/upload-response";

export const POST = signedInRoute<{ projectId: string }>((ctx, request, { projectId }) =>
  uploadResponse(request, (body) => receiveBlobs(ctx, projectId, body)),
);
