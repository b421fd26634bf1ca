// The password-based schemes of PKCS#12 (RFC 7292) and PKCS#5 (RFC 8018). None holds up the event loop.
import { createDecipheriv, createHash, createHmac, pbkdf2 } from "node:crypto";
import { setImmediate as breathe } from "node:timers/promises";
import { promisify } from "node:util";
import forge from "node-forge";
import { type Asn1, bytesOf, child, childrenOf, DIGESTS, isInteger, numberOf, oidOf, ShapeError } from "./der";
import { SigningError } from "./signer";

/** For a whole file. Windows and OpenSSL ask for about 2,000 at each step, and the most careful tools for 600,000. */
const MAX_ITERATIONS = 3_000_000;
const ITERATIONS_PER_BREATH = 1_000;
const PURPOSES = { key: 1, iv: 2, mac: 3 };
const [PBES2, PBKDF2] = ["1.2.840.113549.1.5.13", "1.2.840.113549.1.5.12"];

type Cipher = { name: string; keySize: number };

const OLD_CIPHERS: Record<string, Cipher> = {
  "1.2.840.113549.1.12.1.3": { name: "des-ede3-cbc", keySize: 24 },
  "1.2.840.113549.1.12.1.4": { name: "des-ede-cbc", keySize: 16 },
  "1.2.840.113549.1.12.1.5": { name: "rc2", keySize: 16 },
  "1.2.840.113549.1.12.1.6": { name: "rc2", keySize: 5 },
};
const PBES2_CIPHERS: Record<string, Cipher> = {
  "1.2.840.113549.3.7": { name: "des-ede3-cbc", keySize: 24 },
  "2.16.840.1.101.3.4.1.2": { name: "aes-128-cbc", keySize: 16 },
  "2.16.840.1.101.3.4.1.22": { name: "aes-192-cbc", keySize: 24 },
  "2.16.840.1.101.3.4.1.42": { name: "aes-256-cbc", keySize: 32 },
};
const HMACS: Record<string, string> = {
  "1.2.840.113549.2.7": "sha1",
  "1.2.840.113549.2.8": "sha224",
  "1.2.840.113549.2.9": "sha256",
  "1.2.840.113549.2.10": "sha384",
  "1.2.840.113549.2.11": "sha512",
};

export function unsupported(id: string): never {
  throw new SigningError(
    `The key file is protected by a method that Setupsmith does not know (${id}). Export it again with AES or 3DES.`,
  );
}

const lookUp = <T>(table: Record<string, T>, id: Asn1): T => table[oidOf(id)] ?? unsupported(oidOf(id));

/** OpenSSL 3 no longer has RC2, with which older exports cover their certificates. */
function decipher({ name }: Cipher, key: Buffer, iv: Buffer, data: Buffer): Buffer {
  try {
    if (name !== "rc2") {
      const cipher = createDecipheriv(name, key, iv);
      return Buffer.concat([cipher.update(data), cipher.final()]);
    }
    const cipher = forge.rc2.createDecryptionCipher(key.toString("latin1"), key.length * 8);
    cipher.start(iv.toString("latin1"));
    cipher.update(forge.util.createBuffer(data.toString("latin1")));
    cipher.finish();
    return Buffer.from(cipher.output.getBytes(), "latin1");
  } catch {
    throw new ShapeError();
  }
}

/** A password at work on one file. */
export class Unlocker {
  private spent = 0;
  /** The older schemes take the password as UTF-16 with a terminator. */
  private wide: Buffer;

  constructor(private readonly password: string) {
    this.wide = Buffer.from(`${password}\0`, "utf16le").swap16();
  }

  /** Tools differ in how they write an empty password, so this also settles that. */
  async fitsMac(macData: Asn1, content: Buffer): Promise<boolean> {
    const digest = lookUp(DIGESTS, child(macData, 0, 0, 0));
    const expected = bytesOf(child(macData, 0, 1));
    const size = createHash(digest).digest().length;
    for (const form of this.password ? [this.wide] : [this.wide, Buffer.alloc(0)]) {
      this.wide = form;
      const key = await this.derive("mac", digest, bytesOf(child(macData, 1)), childrenOf(macData)[2], size);
      if (createHmac(digest, key).update(content).digest().equals(expected)) return true;
    }
    return false;
  }

  async decrypt(algorithm: Asn1, data: Buffer): Promise<Buffer> {
    const parameters = child(algorithm, 1);
    if (oidOf(child(algorithm, 0)) === PBES2) return this.decryptPbes2(parameters, data);
    const cipher = lookUp(OLD_CIPHERS, child(algorithm, 0));
    const [salt, count] = [bytesOf(child(parameters, 0)), child(parameters, 1)];
    const key = await this.derive("key", "sha1", salt, count, cipher.keySize);
    return decipher(cipher, key, await this.derive("iv", "sha1", salt, count, 8), data);
  }

  private async decryptPbes2(parameters: Asn1, data: Buffer): Promise<Buffer> {
    const method = oidOf(child(parameters, 0, 0));
    if (method !== PBKDF2) unsupported(method);
    const derivation = child(parameters, 0, 1);
    const last = child(derivation, -1);
    const digest = isInteger(last) ? "sha1" : lookUp(HMACS, child(last, 0));
    const cipher = lookUp(PBES2_CIPHERS, child(parameters, 1, 0));
    const [salt, count] = [bytesOf(child(derivation, 0)), this.spend(child(derivation, 1))];
    const key = await promisify(pbkdf2)(this.password, salt, count, cipher.keySize, digest);
    return decipher(cipher, key, bytesOf(child(parameters, 1, 1)), data);
  }

  private spend(count: Asn1 | undefined): number {
    const iterations = count ? Math.max(numberOf(count), 1) : 1;
    this.spent += iterations;
    if (this.spent <= MAX_ITERATIONS) return iterations;
    const limit = MAX_ITERATIONS.toLocaleString("en-US");
    throw new SigningError(`Opening the key file takes more than ${limit} iterations. Export it again with fewer.`);
  }

  /** RFC 7292, appendix B.2. */
  private async derive(
    purpose: keyof typeof PURPOSES,
    digest: string,
    salt: Buffer,
    count: Asn1 | undefined,
    size: number,
  ): Promise<Buffer> {
    const width = digest === "sha384" || digest === "sha512" ? 128 : 64;
    const toBlocks = (bytes: Buffer): Buffer =>
      bytes.length > 0 ? Buffer.alloc(Math.ceil(bytes.length / width) * width, bytes) : bytes;
    const input = Buffer.concat([Buffer.alloc(width, PURPOSES[purpose]), toBlocks(salt), toBlocks(this.wide)]);
    let output = Buffer.alloc(0);
    while (output.length < size) {
      let hash = input;
      for (let left = this.spend(count); left > 0; left--) {
        hash = createHash(digest).update(hash).digest();
        if (left % ITERATIONS_PER_BREATH === 1) await breathe();
      }
      output = Buffer.concat([output, hash]);
      const addend = Buffer.alloc(width, hash);
      for (let block = width; block < input.length; block += width) {
        for (let at = width - 1, carry = 1; at >= 0; at--, carry >>= 8) {
          carry += input.readUInt8(block + at) + addend.readUInt8(at);
          input[block + at] = carry & 0xff;
        }
      }
    }
    return output.subarray(0, size);
  }
}
