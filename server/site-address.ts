import { readLaunchSettings } from "./settings";

/** A link for use outside the browser. It comes from the settings, since a request's Host header is the sender's. */
export function siteAddress(path: string): string {
  const { publicUrl, host, port } = readLaunchSettings();
  const name = ["0.0.0.0", "::"].includes(host) ? "localhost" : host.includes(":") ? `[${host}]` : host;
  return (publicUrl ?? `http://${name}:${port}`) + path;
}
