import type { Program } from "../model/program";
import { BytecodeTooLarge, Bytes } from "./bytes";
import { Emitter } from "./emitter";
import { OP } from "./instructions";
import { Reader } from "./reader";
import { emitBody } from "./statements";
import { writeRoutine, writeType } from "./tables";

const FORMAT_VERSION = 23;

/** The bytecode of a program without errors, or undefined if it would exceed `MAX_BYTECODE_BYTES`. */
export function emitProgram(program: Program): Uint8Array | undefined {
  try {
    return assemble(program);
  } catch (error) {
    if (error instanceof BytecodeTooLarge) return undefined;
    throw error;
  }
}

function assemble(program: Program): Uint8Array {
  const emitter = new Emitter(program);
  const { numbering } = emitter;
  const reader = new Reader(emitter);
  const bodies = new Map(program.bodies.map((body) => [body.routine, emitBody(emitter, reader, body)]));
  numbering.readTo(Number.POSITIVE_INFINITY);

  const out = new Bytes();
  const counts = [numbering.types.size, numbering.routines.size, program.globals.length];
  out.characters("IFPS");
  // The last number is the size of a table of imports, which is always empty.
  for (const value of [FORMAT_VERSION, ...counts, numbering.routine(program.main), 0]) out.long(value);
  for (const type of numbering.types.keys()) writeType(out, type, numbering);
  const entries = Array.from(numbering.routines.keys(), (routine) => ({
    routine,
    position: writeRoutine(out, routine, numbering),
  }));
  for (const { type, name, declaredAt } of program.globals) {
    out.long(numbering.type(type));
    out.byte(declaredAt ? 0 : 1);
    if (!declaredAt) out.counted(name.toUpperCase());
  }
  for (const { routine, position } of entries) {
    if (position === undefined) continue;
    const code = bodies.get(routine) ?? [OP.return];
    out.setLong(position, out.length);
    out.setLong(position + 4, code.length);
    out.append(code);
  }
  return out.from(0);
}
