// A workspace's key at rest.
import {
  createCipheriv,
  createDecipheriv,
  createPrivateKey,
  hkdfSync,
  randomBytes,
  X509Certificate,
} from "node:crypto";
import type { Identity } from "./certificate";
import { SigningError } from "./signer";

const CIPHER = "aes-256-gcm";
const [NONCE_BYTES, TAG_BYTES] = [12, 16];

type Plain = { key: string; certificate: string; issuers: string[] };

/** Each workspace has a key of its own, so a row that is copied to another does not open. */
function sealingKey(secret: string, workspaceId: string): Buffer {
  return Buffer.from(hkdfSync("sha256", secret, workspaceId, "setupsmith signing key 1", 32));
}

export function seal(
  { key, certificate, issuers }: Identity,
  secret: string,
  workspaceId: string,
): Buffer<ArrayBuffer> {
  const pem = String(key.export({ type: "pkcs8", format: "pem" }));
  const plain: Plain = { key: pem, certificate: String(certificate), issuers: issuers.map(String) };
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, sealingKey(secret, workspaceId), nonce);
  return Buffer.concat([nonce, cipher.update(JSON.stringify(plain)), cipher.final(), cipher.getAuthTag()]);
}

function decrypt(sealed: Uint8Array, key: Buffer): Plain {
  try {
    const cipher = createDecipheriv(CIPHER, key, sealed.subarray(0, NONCE_BYTES), { authTagLength: TAG_BYTES });
    cipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    return JSON.parse(String(Buffer.concat([cipher.update(sealed.subarray(NONCE_BYTES, -TAG_BYTES)), cipher.final()])));
  } catch {
    throw new SigningError(
      "The workspace's signing key cannot be decrypted: the server's secret (SETUPSMITH_SECRET) has changed since " +
        "it was uploaded. An owner must upload the key again, or the operator restore the secret.",
    );
  }
}

export function unseal(sealed: Uint8Array, secret: string, workspaceId: string): Identity {
  const { key, certificate, issuers } = decrypt(sealed, sealingKey(secret, workspaceId));
  return {
    key: createPrivateKey(key),
    certificate: new X509Certificate(certificate),
    issuers: issuers.map((pem) => new X509Certificate(pem)),
  };
}
