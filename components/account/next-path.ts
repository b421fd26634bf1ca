const HOME = "/projects";
const BASE = "http://setupsmith.invalid";

/** Where to go after signing in. Anything but a path on this server gives the project list. */
export function localPath(next: unknown): string {
  if (typeof next !== "string" || !next.startsWith("/") || !URL.canParse(next, BASE)) return HOME;
  // Read as a browser reads it, which drops tabs, takes `\` for `/` and resolves `..`.
  const { origin, pathname, search, hash } = new URL(next, BASE);
  return origin === BASE && !pathname.startsWith("//") ? pathname + search + hash : HOME;
}

export function withNext(page: "/sign-in" | "/sign-up", next: string): string {
  return next === HOME ? page : `${page}?${new URLSearchParams({ next })}`;
}
