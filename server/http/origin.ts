import { UserError } from "../errors";
import { getSettings } from "../settings";

const SAFE_METHODS = new Set(["GET", "HEAD", "OPTIONS"]);

/** The origins of the app's own pages: the public address, and the one that this request was sent to. */
export function trustedOrigins(request?: Request): string[] {
  const { publicUrl } = getSettings();
  const host = request?.headers.get("host");
  return [
    ...(publicUrl ? [new URL(publicUrl).origin] : []),
    // better-auth reads `*` and `?` in an origin as wildcards.
    ...(host && /^[\w.:[\]-]+$/.test(host) ? [`http://${host}`, `https://${host}`] : []),
  ];
}

/** Browsers name the calling page on every unsafe request. Other clients do not, and have no cookies to abuse. */
export function requireSameOrigin(request: Request): void {
  const origin = request.headers.get("origin");
  const isOwn =
    origin === null
      ? !request.headers.get("sec-fetch-site")?.endsWith("-site")
      : trustedOrigins(request).includes(origin);
  if (SAFE_METHODS.has(request.method) || isOwn) return;
  throw new UserError("forbidden", "This request came from another site, so it was refused.");
}
