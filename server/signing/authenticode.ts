// Making and reading Authenticode signatures.
import { sign, type X509Certificate } from "node:crypto";
import { certificateFault, describeCertificate, type Identity } from "./certificate";
import {
  type Asn1,
  bytesOf,
  child,
  childrenOf,
  decode,
  encode,
  isInteger,
  NULL,
  octets,
  oid,
  SHA_256,
  ShapeError,
  sequence,
  set,
  tagged,
  VERSION_1,
} from "./der";
import { attachSignature, makeRoom, measure, type Program, signatureBytes, withProgram } from "./program-file";
import { digestNamed, digestOfContent, MESSAGE_DIGEST, openSignedData, SIGNED_DATA } from "./signed-data";
import { type Signature, type Signer, SigningError } from "./signer";
import { fetchTimeStamp } from "./time-stamp";

const IDS = {
  contentType: "1.2.840.113549.1.9.3",
  counterSignature: "1.2.840.113549.1.9.6",
  rsa: "1.2.840.113549.1.1.1",
  ecdsaWithSha256: "1.2.840.10045.4.3.2",
  indirectData: "1.3.6.1.4.1.311.2.1.4",
  statementType: "1.3.6.1.4.1.311.2.1.11",
  opusInfo: "1.3.6.1.4.1.311.2.1.12",
  imageData: "1.3.6.1.4.1.311.2.1.15",
  individualSigning: "1.3.6.1.4.1.311.2.1.21",
  timeStamp: "1.3.6.1.4.1.311.3.3.1",
};

/** SpcPeImageData with no flags and an empty link. */
const IMAGE_DATA = decode(Buffer.from("3009030100a004a2028000", "hex"));

const attribute = (id: string, value: Asn1): Asn1 => sequence(oid(id), set(value));

function issuerAndSerial(certificate: X509Certificate): Asn1 {
  const body = child(decode(certificate.raw), 0);
  const serialAt = childrenOf(body).findIndex(isInteger);
  return sequence(child(body, serialAt + 2), child(body, serialAt));
}

/** It holds no signing time, so RSA gives the same bytes for the same program until a time stamp is added. */
async function makeSignature(
  digest: Buffer,
  identity: Identity,
  servers: string[],
  signal?: AbortSignal,
): Promise<Buffer> {
  const { key, certificate, issuers } = identity;
  const content = sequence(sequence(oid(IDS.imageData), IMAGE_DATA), sequence(SHA_256, octets(digest)));
  const attributes = [
    attribute(IDS.contentType, oid(IDS.indirectData)),
    attribute(IDS.opusInfo, sequence()),
    attribute(IDS.statementType, sequence(oid(IDS.individualSigning))),
    attribute(MESSAGE_DIGEST, octets(digestOfContent(content, "sha256"))),
  ].sort((one, other) => encode(one).compare(encode(other)));
  const value = sign("sha256", encode(set(...attributes)), key);
  const stamp = servers.length > 0 ? await fetchTimeStamp(servers, value, signal) : undefined;
  const signerInfo = sequence(
    VERSION_1,
    issuerAndSerial(certificate),
    SHA_256,
    tagged(0, ...attributes),
    key.asymmetricKeyType === "rsa" ? sequence(oid(IDS.rsa), NULL) : sequence(oid(IDS.ecdsaWithSha256)),
    octets(value),
    ...(stamp ? [tagged(1, attribute(IDS.timeStamp, stamp))] : []),
  );
  const signedData = sequence(
    VERSION_1,
    set(SHA_256),
    sequence(oid(IDS.indirectData), tagged(0, content)),
    tagged(0, ...[certificate, ...issuers].map(({ raw }) => decode(raw))),
    set(signerInfo),
  );
  return encode(sequence(oid(SIGNED_DATA), tagged(0, signedData)));
}

export function keySigner(identity: Identity, timeStampServers: string[]): Signer {
  return (file, signal) =>
    withProgram(file, "r+", async (program) => {
      const fault = certificateFault(identity.certificate);
      if (fault) throw new SigningError(fault);
      await makeRoom(program);
      const measured = await measure(program, "sha256", signal);
      await attachSignature(
        program,
        measured,
        await makeSignature(measured.digest, identity, timeStampServers, signal),
      );
      return { ...describeCertificate(identity.certificate), isTimeStamped: timeStampServers.length > 0 };
    });
}

type Verified = { signature: Signature; certificate: X509Certificate; algorithm: string; digest: Buffer };

/** Undefined for a program without a signature. One that does not fit the program is a SigningError. */
export async function verifySignature(program: Program, signal?: AbortSignal): Promise<Verified | undefined> {
  if (program.tableSize === 0) return undefined;
  try {
    const { content, signer, unsignedAttributes } = openSignedData(decode(await signatureBytes(program)));
    if (!signer) throw new ShapeError();
    const algorithm = digestNamed(child(content, 1, 0));
    const { digest } = await measure(program, algorithm, signal);
    if (!digest.equals(bytesOf(child(content, 1, 1)))) throw new SigningError("It was changed after it was signed.");
    const isTimeStamped = unsignedAttributes.some((id) => id === IDS.timeStamp || id === IDS.counterSignature);
    return { signature: { ...describeCertificate(signer), isTimeStamped }, certificate: signer, algorithm, digest };
  } catch (error) {
    throw error instanceof ShapeError ? new SigningError("Its signature is damaged.") : error;
  }
}

export async function readSignature(file: string): Promise<Signature | undefined> {
  return (await withProgram(file, "r", verifySignature))?.signature;
}
