import { md5, sha1 } from "@noble/hashes/legacy.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { utf16Bytes } from "../../engine/codec";
import { HostError } from "../../host/host";
import { encodeAnsi } from "../../source/ansi";
import type { Session } from "../session";
import { type Builtin, builtin } from "./builtin";

type Algorithm = typeof md5 | typeof sha1 | typeof sha256;

const PIECE_BYTES = 2 ** 20;
/** Lets a script hash about 1 GB in all. */
const BYTES_PER_STEP = 128;
const STEPS_PER_HASH = 50;

function hashFile({ files, budget }: Session, algorithm: Algorithm, name: string): string {
  const path = files.resolve(name);
  const entry = files.host.stat(path);
  if (entry?.isFolder !== false) throw new HostError(`The file "${path}" does not exist.`);
  budget.spend(STEPS_PER_HASH + entry.size / BYTES_PER_STEP);
  const hash = algorithm.create();
  for (let offset = 0; offset < entry.size; offset += PIECE_BYTES)
    hash.update(files.host.read(path, offset, Math.min(PIECE_BYTES, entry.size - offset)));
  return bytesToHex(hash.digest());
}

const ofText = (algorithm: Algorithm, encode: (text: string) => Uint8Array): Builtin =>
  builtin(["str"], ({ budget }, [text]) => {
    budget.spend(STEPS_PER_HASH);
    return bytesToHex(algorithm(encode(text)));
  });

export const HASH_FUNCTIONS: Record<string, Builtin> = Object.fromEntries(
  Object.entries({ MD5: md5, SHA1: sha1, SHA256: sha256 }).flatMap(([name, algorithm]) => [
    [`Get${name}OfFile`, builtin(["str"], (session, [file]) => hashFile(session, algorithm, file))],
    [`Get${name}OfString`, ofText(algorithm, encodeAnsi)],
    [`Get${name}OfUnicodeString`, ofText(algorithm, utf16Bytes)],
  ]),
);
