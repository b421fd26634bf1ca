import { signedInRoute } from "@/server/http/route";
import { receiveBlobs } from "@/server/services/payload/receive-blobs";
import { uploadResponse } from "@/server/services/payload/upload-response";

export const POST = signedInRoute((ctx, request) =>
  uploadResponse(request, (body) => receiveBlobs(ctx, undefined, body)),
);
