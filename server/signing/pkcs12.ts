import { createPrivateKey, type KeyObject, type X509Certificate } from "node:crypto";
import { chooseIdentity, type Identity, readCertificate } from "./certificate";
import { type Asn1, bytesOf, child, childrenOf, decode, encode, isInteger, oidOf, ShapeError } from "./der";
import { Unlocker, unsupported } from "./pkcs12-ciphers";
import { SigningError } from "./signer";

export const MAX_KEY_FILE_BYTES = 128 * 1024;
const MAX_BAGS = 32;

const [DATA, ENCRYPTED_DATA] = ["1.2.840.113549.1.7.1", "1.2.840.113549.1.7.6"];
const BAGS = "1.2.840.113549.1.12.10.1";
const [KEY_BAG, SHROUDED_KEY_BAG, CERTIFICATE_BAG] = [`${BAGS}.1`, `${BAGS}.2`, `${BAGS}.3`];

/** The key and certificates in a .pfx or .p12 file, if they can sign code now. Else a SigningError says why not. */
export async function readPkcs12(file: Buffer, password: string): Promise<Identity> {
  if (file.length > MAX_KEY_FILE_BYTES) throw new SigningError("This file is too large to be a key file.");
  const unlocker = new Unlocker(password);
  const wrongPassword = password ? "The password of the key file is wrong." : "The key file needs a password.";
  // What a wrong shape means depends on how far the file has proved sound.
  let fault = describeStranger(file);
  try {
    const pfx = decode(file);
    if (!isInteger(child(pfx, 0)) || oidOf(child(pfx, 1, 0)) !== DATA) throw new ShapeError();
    const content = bytesOf(child(pfx, 1, 1, 0));
    const macData = childrenOf(pfx)[2];
    if (macData && !(await unlocker.fitsMac(macData, content))) throw new SigningError(wrongPassword);
    fault = macData ? "The key file is damaged, or its key has a password of its own." : wrongPassword;
    return await readBags(await openSafes(decode(content), unlocker), unlocker);
  } catch (error) {
    throw error instanceof ShapeError ? new SigningError(fault) : error;
  }
}

function describeStranger(file: Buffer): string {
  return file.includes("-----BEGIN ")
    ? 'This is a PEM file, not PKCS#12. Join the key and its certificate with "openssl pkcs12 -export".'
    : "This is not a PKCS#12 file (.pfx or .p12), or it is damaged. A .cer or .crt file holds no key.";
}

function limited(items: Asn1[]): Asn1[] {
  if (items.length <= MAX_BAGS) return items;
  throw new SigningError(`The key file has more than ${MAX_BAGS} items. Export only the key that signs.`);
}

async function openSafes(safes: Asn1, unlocker: Unlocker): Promise<Asn1[]> {
  const bags: Asn1[][] = [];
  for (const safe of limited(childrenOf(safes))) {
    const [type, content] = [oidOf(child(safe, 0)), child(safe, 1, 0)];
    if (type !== DATA && type !== ENCRYPTED_DATA) unsupported(type);
    const plain =
      type === DATA ? bytesOf(content) : await unlocker.decrypt(child(content, 1, 1), bytesOf(child(content, 1, 2)));
    bags.push(childrenOf(decode(plain)));
  }
  return limited(bags.flat());
}

async function readBags(bags: Asn1[], unlocker: Unlocker): Promise<Identity> {
  const keys: KeyObject[] = [];
  const certificates: X509Certificate[] = [];
  for (const bag of bags) {
    const [type, value] = [oidOf(child(bag, 0)), child(bag, 1, 0)];
    if (type === CERTIFICATE_BAG) certificates.push(readCertificate(bytesOf(child(value, 1, 0))));
    if (type === KEY_BAG) keys.push(readKey(encode(value)));
    if (type === SHROUDED_KEY_BAG)
      keys.push(readKey(await unlocker.decrypt(child(value, 0), bytesOf(child(value, 1)))));
  }
  return chooseIdentity(keys, certificates);
}

function readKey(key: Buffer): KeyObject {
  try {
    return createPrivateKey({ key, format: "der", type: "pkcs8" });
  } catch {
    throw new ShapeError();
  }
}
