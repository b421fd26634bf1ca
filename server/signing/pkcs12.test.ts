import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { describeCertificate } from "./certificate";
import { child, decode, encode } from "./der";
import { readPkcs12 } from "./pkcs12";
import { SigningError } from "./signer";
import { createAuthority, PASSWORD } from "./testing/authority";

const authority = createAuthority();
afterAll(authority.remove);
const { issue, pfx, at } = authority;
const publisher = issue("publisher", { subject: "/O=Müller, Söhne/CN=Müller 软件", rsa: 2048 });
const read = (path, password = PASSWORD) => readPkcs12(readFileSync(path), password);

const SCHEMES = {
  "AES and PBKDF2, as OpenSSL 3 and Windows 11": "",
  "RC2 and 3DES, as OpenSSL 1.1": "-legacy",
  "3DES throughout, as Windows 10": "-keypbe PBE-SHA1-3DES -certpbe PBE-SHA1-3DES -macalg sha1 -LMK -CSP Provider",
  "a long MAC and no encryption": "-keypbe NONE -certpbe NONE -macalg sha512",
  "no MAC": "-nomac",
};

test.each(Object.entries(SCHEMES))("reads %s", async (_name, options) => {
  const file = pfx(publisher, options);
  const { certificate, issuers } = await read(file);
  expect(describeCertificate(certificate)).toMatchObject({
    name: "Müller 软件",
    subject: "CN=Müller 软件, O=Müller, Söhne",
    issuer: "CN=Test Authority",
  });
  expect(issuers.map(({ subject }) => subject)).toEqual(["CN=Test Authority"]);
  await expect(read(file, "passwörd")).rejects.toThrow("The password of the key file is wrong.");
  await expect(read(file, "")).rejects.toThrow("needs a password");
  await expect(read(pfx(publisher, options, ""), "")).resolves.toHaveProperty("key.asymmetricKeyType", "rsa");
});

test.each([
  ["holds no private key", () => pfx(publisher, "-nokeys")],
  ["holds no certificate for its private key", () => pfx(publisher, "-nocerts")],
  ['"old" expired on 20', () => pfx(issue("old", { from: -9, until: -2 }))],
  ['"early" is not valid yet', () => pfx(issue("early", { from: 2 }))],
  ['"site" is not for code signing', () => pfx(issue("site", { use: "web" }))],
  ['"Test Authority" is not for code signing', () => pfx("middle")],
  ["RSA of 1024 bits", () => pfx(issue("weak", { rsa: 1024 }))],
  ["This is a PEM file", () => at("publisher.pem")],
  ["This is not a PKCS#12 file", () => at("index.txt")],
])("refuses with the cause: %s", async (cause, make) => {
  await expect(read(make())).rejects.toThrow(cause);
});

test("a huge count of iterations is refused unspent, and a large one leaves the event loop free", async () => {
  const withCount = (count) => {
    const file = decode(readFileSync(pfx(publisher)));
    child(file, 2, 2).value = count;
    return readPkcs12(encode(file), PASSWORD);
  };
  await expect(withCount("\x7f\xff\xff\xff\xff")).rejects.toThrow("more than 3,000,000 iterations");
  let turns = 0;
  const timer = setInterval(() => turns++, 1);
  await expect(withCount("\x01\x00\x00")).rejects.toThrow("wrong");
  clearInterval(timer);
  expect(turns).toBeGreaterThan(5);
});

test("a damaged file is read or explained, whichever byte is hit", async () => {
  const sound = readFileSync(pfx(publisher, "-nomac -keypbe NONE -certpbe NONE"));
  const damage = fc.asyncProperty(fc.nat(sound.length - 1), fc.nat(255), async (index, byte) => {
    const file = Buffer.from(sound).fill(byte, index, index + 1);
    await readPkcs12(file, PASSWORD).catch((error) => expect(error).toBeInstanceOf(SigningError));
  });
  await fc.assert(damage, { seed: 1, numRuns: 150 });
});
