// The client of RFC 3161.
import { createHash, randomBytes } from "node:crypto";
import {
  type Asn1,
  bytesOf,
  child,
  childrenOf,
  decode,
  encode,
  integer,
  isInteger,
  numberOf,
  octets,
  SHA_256,
  ShapeError,
  sequence,
  TRUE,
  VERSION_1,
} from "./der";
import { openSignedData } from "./signed-data";
import { SigningError } from "./signer";

const PATIENCE_MS = 20_000;
const MAX_REPLY_BYTES = 32 * 1024;
const GRANTED_WITH_CHANGES = 1;

async function post(server: string, request: Buffer, signal: AbortSignal): Promise<Buffer> {
  const response = await fetch(server, {
    method: "POST",
    headers: { "content-type": "application/timestamp-query", accept: "application/timestamp-reply" },
    body: new Uint8Array(request),
    // Only the operator chooses the servers.
    redirect: "manual",
    signal,
  });
  if (!response.ok || !response.body) throw new SigningError(`answered with HTTP status ${response.status}`);
  let reply = Buffer.alloc(0);
  const reader = response.body.getReader();
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    reply = Buffer.concat([reply, piece.value]);
    if (reply.length > MAX_REPLY_BYTES) throw new ShapeError();
  }
  return reply;
}

async function askServer(server: string, imprint: Buffer, signal: AbortSignal): Promise<Asn1> {
  // The first byte keeps the number positive and its encoding shortest.
  const nonce = Buffer.concat([Buffer.of(1), randomBytes(8)]);
  const request = sequence(VERSION_1, sequence(SHA_256, octets(imprint)), integer(nonce), TRUE);
  const reply = decode(await post(server, encode(request), signal));
  const status = numberOf(child(reply, 0, 0));
  if (status > GRANTED_WITH_CHANGES) throw new SigningError(`refused with status ${status}`);
  const token = child(reply, 1);
  const { content, signer } = openSignedData(token);
  if (!signer) throw new SigningError("sent a time stamp whose signature is wrong");
  const info = decode(bytesOf(content));
  if (!bytesOf(child(info, 2, 1)).equals(imprint)) throw new SigningError("stamped other data");
  const echoed = childrenOf(info).slice(5).find(isInteger);
  if (!echoed || !bytesOf(echoed).equals(nonce)) throw new SigningError("answered another request");
  return token;
}

function explain(error: unknown): string {
  if (error instanceof SigningError) return error.message;
  return error instanceof ShapeError ? "sent something other than a time stamp" : "did not answer";
}

/** The token of the first server that gives a sound one. */
export async function fetchTimeStamp(servers: string[], signature: Buffer, signal?: AbortSignal): Promise<Asn1> {
  const imprint = createHash("sha256").update(signature).digest();
  const faults: string[] = [];
  for (const server of servers) {
    const attempt = new AbortController();
    const timer = setTimeout(() => attempt.abort(), PATIENCE_MS);
    try {
      return await askServer(server, imprint, signal ? AbortSignal.any([signal, attempt.signal]) : attempt.signal);
    } catch (error) {
      signal?.throwIfAborted();
      // The rest of the address may hold an account's token.
      faults.push(`${new URL(server).host} ${explain(error)}`);
    } finally {
      clearTimeout(timer);
      attempt.abort();
    }
  }
  throw new SigningError(`No time-stamp server gave a time stamp: ${faults.join("; ")}.`);
}
