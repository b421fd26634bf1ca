import { signedInRoute } from "@/server/http/route";
import { readAsset } from "@/server/services/payload/assets";

export const GET = signedInRoute<{ projectId: string; name: string }>(async (ctx, _request, { projectId, name }) => {
  const content = await readAsset(ctx, projectId, name);
  return new Response(new Uint8Array(content), {
    headers: {
      "Content-Type": name.endsWith(".ico") ? "image/x-icon" : "application/octet-stream",
      "Cache-Control": "private, max-age=31536000, immutable",
      "X-Content-Type-Options": "nosniff",
      "Content-Security-Policy": "default-src 'none'; sandbox",
    },
  });
});
