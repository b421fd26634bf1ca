// ASN.1 values over buffers, where node-forge has binary strings.
import forge from "node-forge";

const { asn1 } = forge;
const { UNIVERSAL, CONTEXT_SPECIFIC } = asn1.Class;

export type Asn1 = forge.asn1.Asn1;

/** The data lacks the shape that its format gives it. */
export class ShapeError extends Error {}

export function decode(bytes: Buffer): Asn1 {
  // The package's types know only the older, boolean form of the options.
  const options = { strict: true, parseAllBytes: false, decodeBitStrings: false } as unknown as boolean;
  try {
    return asn1.fromDer(bytes.toString("latin1"), options);
  } catch {
    throw new ShapeError();
  }
}

export const encode = (node: Asn1): Buffer => Buffer.from(asn1.toDer(node).getBytes(), "latin1");

export const childrenOf = (node: Asn1 | undefined): Asn1[] => (Array.isArray(node?.value) ? node.value : []);

/** Goes down by one index on each level. A negative one counts from the end. */
export function child(node: Asn1, ...path: number[]): Asn1 {
  return path.reduce((parent, index) => {
    const found = childrenOf(parent).at(index);
    if (!found) throw new ShapeError();
    return found;
  }, node);
}

export function taggedChild(node: Asn1, tag: number): Asn1 | undefined {
  return childrenOf(node).find(({ tagClass, type }) => tagClass === CONTEXT_SPECIFIC && type === tag);
}

/** BER may give a string in pieces. */
export function bytesOf({ value }: Asn1): Buffer {
  return typeof value === "string" ? Buffer.from(value, "latin1") : Buffer.concat(value.map(bytesOf));
}

export const isInteger = ({ tagClass, type }: Asn1): boolean => tagClass === UNIVERSAL && type === asn1.Type.INTEGER;

export const numberOf = (node: Asn1): number => bytesOf(node).reduce((sum, byte) => sum * 256 + byte, 0);

export function oidOf(node: Asn1): string {
  if (node.type !== asn1.Type.OID || typeof node.value !== "string" || node.value.length > 64) throw new ShapeError();
  try {
    return asn1.derToOid(forge.util.createBuffer(node.value));
  } catch {
    throw new ShapeError();
  }
}

function primitive(type: forge.asn1.Type, bytes: Buffer): Asn1 {
  return asn1.create(UNIVERSAL, type, false, bytes.toString("latin1"));
}

export const sequence = (...items: Asn1[]): Asn1 => asn1.create(UNIVERSAL, asn1.Type.SEQUENCE, true, items);
export const set = (...items: Asn1[]): Asn1 => asn1.create(UNIVERSAL, asn1.Type.SET, true, items);
export const tagged = (tag: number, ...items: Asn1[]): Asn1 => asn1.create(CONTEXT_SPECIFIC, tag, true, items);
export const octets = (bytes: Buffer): Asn1 => primitive(asn1.Type.OCTETSTRING, bytes);
export const integer = (bytes: Buffer): Asn1 => primitive(asn1.Type.INTEGER, bytes);
export const oid = (id: string): Asn1 => asn1.create(UNIVERSAL, asn1.Type.OID, false, asn1.oidToDer(id).getBytes());

export const NULL = primitive(asn1.Type.NULL, Buffer.alloc(0));
export const TRUE = primitive(asn1.Type.BOOLEAN, Buffer.of(0xff));
export const VERSION_1 = integer(Buffer.of(1));
export const SHA_256 = sequence(oid("2.16.840.1.101.3.4.2.1"), NULL);

/** Node's names of the digests. */
export const DIGESTS: Record<string, string> = {
  "1.3.14.3.2.26": "sha1",
  "2.16.840.1.101.3.4.2.1": "sha256",
  "2.16.840.1.101.3.4.2.2": "sha384",
  "2.16.840.1.101.3.4.2.3": "sha512",
  "2.16.840.1.101.3.4.2.4": "sha224",
};
