import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";

/** The request header from which the root layout learns the nonce. */
export const NONCE_HEADER = "x-setupsmith-nonce";

function pagePolicy(nonce: string, dev: boolean): string {
  return [
    "default-src 'none'",
    // Files are hashed in WebAssembly. React's development build needs eval.
    `script-src 'nonce-${nonce}' 'strict-dynamic' 'wasm-unsafe-eval'${dev ? " 'unsafe-eval'" : ""}`,
    "worker-src 'self'",
    // Monaco writes style elements and takes no nonce. A style can load nothing from elsewhere.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/** A web worker runs under the policy that its script was served with. */
const WORKER_POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'";
/** Whatever the API returns is data, also when it is opened as a page. */
const DATA_POLICY = "default-src 'none'; frame-ancestors 'none'; sandbox allow-downloads";

export function setSecurityHeaders(
  request: IncomingMessage,
  response: ServerResponse,
  { dev, https }: { dev: boolean; https: boolean },
): void {
  const nonce = randomBytes(16).toString("base64");
  const policy = pagePolicy(nonce, dev);
  // Next finds the nonce for its own scripts in the request's copy of the policy.
  request.headers["content-security-policy"] = policy;
  request.headers[NONCE_HEADER] = nonce;
  const path = request.url ?? "";
  const isScript = !dev && /^\/_next\/static\/[^?]*\.js(\?|$)/.test(path);
  response.setHeader(
    "Content-Security-Policy",
    path.startsWith("/api/") ? DATA_POLICY : isScript ? WORKER_POLICY : policy,
  );
  response.setHeader("X-Content-Type-Options", "nosniff");
  // Addresses may hold tokens.
  response.setHeader("Referrer-Policy", "same-origin");
  response.setHeader("X-Frame-Options", "DENY");
  response.setHeader("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
  if (https) response.setHeader("Strict-Transport-Security", "max-age=31536000");
  response.setHeader("Cross-Origin-Opener-Policy", "same-origin");
}
