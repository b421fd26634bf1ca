import { type KeyObject, X509Certificate } from "node:crypto";
import { bytesOf, child, childrenOf, decode, oidOf, ShapeError, taggedChild } from "./der";
import { type CertificateFacts, SigningError } from "./signer";

/** `issuers` lead from the certificate towards its root. */
export type Identity = { key: KeyObject; certificate: X509Certificate; issuers: X509Certificate[] };

const [CODE_SIGNING, KEY_USAGE] = ["1.3.6.1.5.5.7.3.3", "2.5.29.15"];
const DIGITAL_SIGNATURE = 0x80;
const CURVES = ["prime256v1", "secp384r1", "secp521r1"];

export function readCertificate(der: Buffer): X509Certificate {
  try {
    const certificate = new X509Certificate(der);
    // The key is parsed on first use.
    void certificate.publicKey;
    return certificate;
  } catch {
    throw new ShapeError();
  }
}

/** Node gives a name as escaped lines, the widest part first, and an empty name not at all. */
function partsOf(name: string | undefined): string[] {
  return (name ?? "")
    .split("\n")
    .map((part) => part.replace(/\\([,+"\\<>;# ])/g, "$1"))
    .reverse();
}

export function describeCertificate({ subject, issuer, validTo, fingerprint }: X509Certificate): CertificateFacts {
  const parts = partsOf(subject);
  const named = (prefix: string): string | undefined =>
    parts.find((part) => part.startsWith(prefix))?.slice(prefix.length);
  const expiry = new Date(validTo);
  if (Number.isNaN(expiry.getTime())) throw new ShapeError();
  return {
    name: named("CN=") ?? named("O=") ?? parts.join(", "),
    subject: parts.join(", "),
    issuer: partsOf(issuer).join(", "),
    expiresAt: expiry.toISOString(),
    thumbprint: fingerprint.replaceAll(":", ""),
  };
}

const inUtc = (time: string): string => `${new Date(time).toISOString().slice(0, 16).replace("T", " at ")} UTC`;

function expiryFault({ name, expiresAt }: CertificateFacts): string | undefined {
  if (Date.parse(expiresAt) >= Date.now()) return undefined;
  return `The certificate of "${name}" expired on ${inUtc(expiresAt)}. Replace it with a renewed one.`;
}

/** A certificate that names no purposes has them all. */
function signsCode(certificate: X509Certificate): boolean {
  const extensions = taggedChild(child(decode(certificate.raw), 0), 3);
  const usage = childrenOf(extensions && child(extensions, 0)).find((each) => oidOf(child(each, 0)) === KEY_USAGE);
  const bits = usage ? (bytesOf(decode(bytesOf(child(usage, -1))))[1] ?? 0) : DIGITAL_SIGNATURE;
  // Despite its name, `keyUsage` is the extended one.
  return (bits & DIGITAL_SIGNATURE) !== 0 && (certificate.keyUsage?.includes(CODE_SIGNING) ?? true);
}

/** Why a certificate cannot sign code now. */
export function certificateFault(certificate: X509Certificate): string | undefined {
  const facts = describeCertificate(certificate);
  if (!signsCode(certificate)) {
    return `The certificate of "${facts.name}" is not for code signing. Ask its issuer for a code signing certificate.`;
  }
  if (Date.parse(certificate.validFrom) > Date.now()) {
    return `The certificate of "${facts.name}" is not valid yet. It starts on ${inUtc(certificate.validFrom)}.`;
  }
  return expiryFault(facts);
}

function keyFault({ asymmetricKeyType: type, asymmetricKeyDetails: details }: KeyObject): string | undefined {
  const { modulusLength: bits = 0, namedCurve = "" } = details ?? {};
  if (type === "rsa" ? bits >= 2048 && bits <= 8192 : CURVES.includes(namedCurve)) return undefined;
  const kind = type === "rsa" ? `RSA of ${bits} bits` : namedCurve || type;
  return `The key is ${kind}. Signing takes RSA of 2048 to 8192 bits, or ECDSA on P-256, P-384 or P-521.`;
}

/** A root is left out: Windows trusts only its own copy. */
function issuersOf(certificate: X509Certificate, others: X509Certificate[]): X509Certificate[] {
  const issuer = others.find((other) => other.subject !== other.issuer && certificate.checkIssued(other));
  const rest = others.filter((other) => other !== issuer);
  return issuer ? [issuer, ...issuersOf(issuer, rest)] : [];
}

/** The first pair of key and certificate that can sign code. */
export function chooseIdentity(keys: KeyObject[], certificates: X509Certificate[]): Identity {
  if (keys.length === 0) {
    throw new SigningError("The file holds no private key. Export the certificate again, together with its key.");
  }
  const pairs = certificates.flatMap((certificate) => {
    const key = keys.find((each) => certificate.checkPrivateKey(each));
    return key ? [{ key, certificate, fault: keyFault(key) ?? certificateFault(certificate) }] : [];
  });
  const pair = pairs.find(({ fault }) => !fault);
  if (!pair) throw new SigningError(pairs[0]?.fault ?? "The file holds no certificate for its private key.");
  return { key: pair.key, certificate: pair.certificate, issuers: issuersOf(pair.certificate, certificates) };
}
