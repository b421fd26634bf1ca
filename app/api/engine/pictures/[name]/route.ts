import { publicRoute } from "@/server/http/route";
import { enginePicture } from "@/server/services/engine/engine-pictures";

export const GET = publicRoute<{ name: string }>(async (_ctx, _request, { name }) => {
  const headers = { "Content-Type": "image/png", "Cache-Control": "private, max-age=86400" };
  return new Response(new Uint8Array(await enginePicture(name)), { headers });
});
