import { signedInRoute } from "@/server/http/route";
import { receiveIcon } from "@/server/services/payload/assets";
import { uploadResponse } from "@/server/services/payload/upload-response";

export const POST = signedInRoute<{ projectId: string }>((ctx, request, { projectId }) =>
  uploadResponse(request, (body) => receiveIcon(ctx, projectId, body)),
);
