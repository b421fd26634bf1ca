import { isIP } from "node:net";

/** Set by our own HTTP server on every request, over whatever a client sent. */
export const ADDRESS_HEADER = "x-setupsmith-address";

/** One subscriber has a whole /64 to choose from. */
function network(address: string): string {
  const [head = "", tail] = new URL(`http://[${address.replace(/%.*/, "")}]`).hostname.slice(1, -1).split("::");
  const [left, right] = [head.split(":").filter(Boolean), tail?.split(":").filter(Boolean) ?? []];
  const groups = [...left, ...Array<string>(8 - left.length - right.length).fill("0"), ...right];
  return `${groups.slice(0, 4).join(":")}::`;
}

/** Each proxy appends the address that it saw, so only as many entries as there are proxies can be believed. */
export function clientAddress(peer: string, forwardedFor: string | undefined, proxies: number): string {
  const hops = [...(forwardedFor?.split(",") ?? []), peer].map((hop) =>
    hop.trim().replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, "$1$3"),
  );
  const claimed = hops.at(-1 - proxies) ?? "";
  const address = (isIP(claimed) ? claimed : peer).replace(/^::ffff:(?=[\d.]+$)/i, "");
  return isIP(address) === 6 ? network(address) : address;
}
