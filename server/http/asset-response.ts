const CONTENT_TYPES: Record<string, string> = { ".ico": "image/x-icon", ".png": "image/png" };

/** An imported asset is stored as it came, so only the types that cannot hold a script are named. */
export function assetResponse(name: string, content: Uint8Array, cacheControl: string): Response {
  const type = CONTENT_TYPES[name.slice(-4)] ?? "application/octet-stream";
  return new Response(new Uint8Array(content), {
    headers: { "Content-Type": type, "Cache-Control": cacheControl, "X-Content-Type-Options": "nosniff" },
  });
}
