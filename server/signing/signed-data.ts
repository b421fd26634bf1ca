// PKCS#7 signed data (RFC 2315), which carries both signatures and time stamps.
import { constants, createHash, verify, type X509Certificate } from "node:crypto";
import { readCertificate } from "./certificate";
import { type Asn1, bytesOf, child, childrenOf, DIGESTS, encode, oidOf, ShapeError, set, taggedChild } from "./der";

export const SIGNED_DATA = "1.2.840.113549.1.7.2";
export const MESSAGE_DIGEST = "1.2.840.113549.1.9.4";
const RSA_PSS = "1.2.840.113549.1.1.10";

/** `signer` is missing if no certificate in it has signed the content. */
type SignedData = { content: Asn1; signer?: X509Certificate; unsignedAttributes: string[] };

/** What is signed is the content without its tag and length. */
export function digestOfContent(content: Asn1, algorithm: string): Buffer {
  const body = content.constructed ? Buffer.concat(childrenOf(content).map(encode)) : bytesOf(content);
  return createHash(algorithm).update(body).digest();
}

export function digestNamed(algorithm: Asn1): string {
  const name = DIGESTS[oidOf(child(algorithm, 0))];
  if (!name) throw new ShapeError();
  return name;
}

/** Checks the arithmetic. Whether the signer deserves trust is for Windows to say. */
export function openSignedData(contentInfo: Asn1): SignedData {
  if (oidOf(child(contentInfo, 0)) !== SIGNED_DATA) throw new ShapeError();
  const signedData = child(contentInfo, 1, 0);
  const [content, info] = [child(signedData, 2, 1, 0), child(signedData, -1, 0)];
  const [algorithm, attributes] = [digestNamed(child(info, 2)), childrenOf(child(info, 3))];
  const claim = attributes.find((attribute) => oidOf(child(attribute, 0)) === MESSAGE_DIGEST);
  const fitsContent = claim && bytesOf(child(claim, 1, 0)).equals(digestOfContent(content, algorithm));
  const padding = oidOf(child(info, 4, 0)) === RSA_PSS ? constants.RSA_PKCS1_PSS_PADDING : undefined;
  const [signed, signature] = [encode(set(...attributes)), bytesOf(child(info, 5))];
  const hasSigned = ({ publicKey: key }: X509Certificate): boolean =>
    ["rsa", "ec"].includes(key.asymmetricKeyType ?? "") && verify(algorithm, signed, { key, padding }, signature);
  // Attribute certificates, which some time-stamp servers add, have a tag of their own.
  const certificates = childrenOf(taggedChild(signedData, 0))
    .filter(({ tagClass }) => tagClass === 0)
    .map((each) => readCertificate(encode(each)));
  return {
    content,
    signer: fitsContent ? certificates.find(hasSigned) : undefined,
    unsignedAttributes: childrenOf(taggedChild(info, 1)).map((attribute) => oidOf(child(attribute, 0))),
  };
}
