import { signedInRoute } from "@/server/http/route";
import { uploadResponse } from "@/server/services/payload/upload-response";
import { importTemplate } from "@/server/services/templates/template-file";

export const POST = signedInRoute<{ workspaceId: string }>((ctx, request, { workspaceId }) => {
  const name = new URL(request.url).searchParams.get("name") ?? "The file";
  return uploadResponse(request, (body) => importTemplate(ctx, { workspaceId, name }, body));
});
