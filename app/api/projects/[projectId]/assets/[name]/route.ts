import { signedInRoute } from "@/server/http/route";
import { readAsset } from "@/server/services/payload/assets";

const CONTENT_TYPES: Record<string, string> = { ".ico": "image/x-icon", ".png": "image/png" };

export const GET = signedInRoute<{ projectId: string; name: string }>(async (ctx, _request, { projectId, name }) => {
  const content = await readAsset(ctx, projectId, name);
  return new Response(new Uint8Array(content), {
    headers: {
      "Content-Type": CONTENT_TYPES[name.slice(-4)] ?? "application/octet-stream",
      "Cache-Control": "private, max-age=31536000, immutable",
      "X-Content-Type-Options": "nosniff",
      "Content-Security-Policy": "default-src 'none'; sandbox",
    },
  });
});
