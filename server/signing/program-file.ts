// Where a Windows program keeps its signature. Files are read in pieces, as one may be gigabytes long.
import { createHash } from "node:crypto";
import { type FileHandle, open } from "node:fs/promises";
import { SigningError } from "./signer";

const PIECE_BYTES = 1024 * 1024;
const ALIGNMENT = 8;
const ENTRY_HEADER_BYTES = 8;
const MAX_SIGNATURE_BYTES = 1024 * 1024;
const MAX_PROGRAM_BYTES = 2 ** 32 - MAX_SIGNATURE_BYTES;
/** Revision 2 of WIN_CERTIFICATE, holding PKCS#7 signed data. */
const ENTRY_KIND = 0x0002_0200;

/** `end` is where the program ends and its table of signatures begins. */
export type Program = { handle: FileHandle; checksumAt: number; directoryAt: number; end: number; tableSize: number };

/** `wordSum` goes into the checksum. */
export type Measure = { digest: Buffer; wordSum: number };

const paddingOf = (size: number): Buffer => Buffer.alloc((ALIGNMENT - (size % ALIGNMENT)) % ALIGNMENT);

async function read(handle: FileHandle, at: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, at);
  return buffer.subarray(0, bytesRead);
}

/** One write may take only part of the bytes, without an error. */
async function write(handle: FileHandle, at: number, bytes: Buffer): Promise<void> {
  for (let done = 0; done < bytes.length; ) {
    done += (await handle.write(bytes, done, bytes.length - done, at + done)).bytesWritten;
  }
}

function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeUInt32LE(value, 4 * index);
  return bytes;
}

async function locate(handle: FileHandle): Promise<Program> {
  const { size } = await handle.stat();
  const stub = await read(handle, 0, 64);
  const headerAt = stub.length === 64 && stub.toString("latin1", 0, 2) === "MZ" ? stub.readUInt32LE(60) : size;
  const header = await read(handle, headerAt, 176);
  if (header.length < 176 || header.toString("latin1", 0, 4) !== "PE\0\0") {
    throw new SigningError("It is not a Windows program.");
  }
  const directories = header.readUInt16LE(24) === 0x20b ? 136 : 120;
  if (header.readUInt32LE(directories - 4) < 5) throw new SigningError("Its header has no place for a signature.");
  const entry = directories + 4 * 8;
  const [tableAt, tableSize] = [header.readUInt32LE(entry), header.readUInt32LE(entry + 4)];
  if (tableSize > 0 && (tableAt + tableSize !== size || tableAt < headerAt + header.length)) {
    throw new SigningError("It has a signature that is not at its end, so it was changed after signing.");
  }
  if (size > MAX_PROGRAM_BYTES) throw new SigningError("A program of 4 GB has no room for a signature.");
  return { handle, checksumAt: headerAt + 88, directoryAt: headerAt + entry, end: size - tableSize, tableSize };
}

export async function withProgram<T>(
  file: string,
  mode: "r" | "r+",
  work: (program: Program) => Promise<T>,
): Promise<T> {
  const handle = await open(file, mode);
  try {
    return await work(await locate(handle));
  } finally {
    await handle.close();
  }
}

/** Takes off any signature, and pads the program to where a new one may start. */
export async function makeRoom(program: Program): Promise<void> {
  const end = program.end + paddingOf(program.end).length;
  await program.handle.truncate(program.end);
  await program.handle.truncate(end);
  await write(program.handle, program.directoryAt, words(0, 0));
  Object.assign(program, { end, tableSize: 0 });
}

/** The sum of the 16-bit words of bytes that start at `position` in the file, modulo 0xffff. */
function sumWords(bytes: Buffer, position: number): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [sum, at] = [0, 0];
  for (; at + 4 <= bytes.length; at += 4) sum += view.getUint32(at, true);
  for (; at < bytes.length; at++) sum += view.getUint8(at) << (8 * (at % 2));
  return ((sum % 0xffff) * (position % 2 === 1 ? 256 : 1)) % 0xffff;
}

/** The Authenticode digest covers all but the checksum, the table of signatures and the pointer to it. */
export async function measure(program: Program, algorithm: string, signal?: AbortSignal): Promise<Measure> {
  const { handle, checksumAt, directoryAt, end } = program;
  const stretches = [
    [0, checksumAt],
    [checksumAt + 4, directoryAt],
    [directoryAt + 8, end],
  ] as const;
  const hash = createHash(algorithm);
  const buffer = Buffer.allocUnsafe(PIECE_BYTES);
  let wordSum = 0;
  for (const [from, to] of stretches) {
    for (let at = from; at < to; ) {
      signal?.throwIfAborted();
      const { bytesRead } = await handle.read(buffer, 0, Math.min(PIECE_BYTES, to - at), at);
      if (bytesRead === 0) throw new SigningError("It changed while it was being read.");
      const piece = buffer.subarray(0, bytesRead);
      hash.update(piece);
      wordSum += sumWords(piece, at);
      at += bytesRead;
    }
  }
  return { digest: hash.digest(), wordSum };
}

/** For a program that has been through `makeRoom`. */
export async function attachSignature(program: Program, { wordSum }: Measure, signature: Buffer): Promise<void> {
  const { handle, checksumAt, directoryAt, end } = program;
  const padding = paddingOf(signature.length);
  const tableSize = ENTRY_HEADER_BYTES + signature.length + padding.length;
  const [table, pointer] = [Buffer.concat([words(tableSize, ENTRY_KIND), signature, padding]), words(end, tableSize)];
  const folded = (wordSum + sumWords(table, end) + sumWords(pointer, directoryAt)) % 0xffff || 0xffff;
  await write(handle, end, table);
  await write(handle, directoryAt, pointer);
  await write(handle, checksumAt, words((folded + end + tableSize) % 2 ** 32));
}

/** The first signature, with its padding. */
export async function signatureBytes({ handle, end, tableSize }: Program): Promise<Buffer> {
  return (await read(handle, end, Math.min(tableSize, MAX_SIGNATURE_BYTES))).subarray(ENTRY_HEADER_BYTES);
}
