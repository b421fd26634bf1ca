import { viewOf } from "../engine/codec";
import { openProgram } from "../host/program-image";
import type { ReadAt } from "./ports";

export type ProgramFacts = {
  isX86Family: boolean;
  codeBytes: number;
  isSigned: boolean;
  version?: { high: number; low: number };
};

const X86_MACHINES = [0x014c, 0x8664];
const VERSION_SIGNATURE = 0xfeef04bd;

/** What the installer records of a file in the payload. A damaged program is stored like any other data. */
export function examineProgram(read: ReadAt, needsVersion: boolean): ProgramFacts {
  const image = openProgram(read);
  const info = viewOf((needsVersion && image?.versionResource()) || new Uint8Array());
  const hasVersion = info.byteLength >= 56 && info.getUint32(40, true) === VERSION_SIGNATURE;
  return {
    isX86Family: X86_MACHINES.includes(image?.machine ?? 0),
    codeBytes: image?.codeBytes ?? 0,
    isSigned: image?.isSigned ?? false,
    version: hasVersion ? { high: info.getUint32(48, true), low: info.getUint32(52, true) } : undefined,
  };
}
