import { ByteReader, FormatError, fields, record, u32 } from "../../engine/codec";
import { words } from "../../engine/words";
import { listBody } from "./instructions";
import { type Routine, readGlobals, readRoutines, readTypes } from "./tables";
import { latin1 } from "./text";
import { entryAt, type Names } from "./values";

const MAGIC = "IFPS";
const NO_MAIN = 0xffffffff;
const HEADER = record(fields(u32, words("version types routines globals main importTableSize")));

function within<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError) throw new FormatError(`The bytecode is damaged in ${place}. ${error.message}`);
    throw error;
  }
}

function listRoutine(input: ByteReader, { heading, body }: Routine, names: Names): string[] {
  if (!body) return [heading];
  if (body.offset !== input.offset) throw new FormatError("It does not start where the part before it ends.");
  return ["", heading, ...listBody(input.take(body.size), names), ""];
}

/**
 * Lists compiled [Code]. Different bytes give different listings, and a listing holds no offsets or table numbers, so
 * a small change stays small in a diff. Throws a `FormatError` for damaged bytes.
 */
export function disassemble(bytes: Uint8Array): string {
  if (latin1(bytes.subarray(0, MAGIC.length)) !== MAGIC) throw new FormatError("This is not Pascal Script bytecode.");
  const input = new ByteReader(bytes);
  input.skip(MAGIC.length);
  const names: Names = { types: [], routines: [], globals: [] };
  const header = within("its header", () => HEADER.read(input));
  const types = within("its types", () => readTypes(input, header.types, names));
  const routines = within("its list of routines", () => readRoutines(input, header.routines, names));
  const globals = within("its globals", () => readGlobals(input, header.globals, names));
  const main = within("its header", () =>
    header.main === NO_MAIN ? "none" : entryAt(names.routines, header.main, "routine"),
  );
  const code = routines.flatMap((routine, index) =>
    within(`the routine ${names.routines[index]}`, () => listRoutine(input, routine, names)),
  );
  if (input.offset < bytes.length)
    throw new FormatError(`The bytecode is damaged: ${bytes.length - input.offset} bytes follow its last routine.`);

  const title = `bytecode version ${header.version}, main ${main}, import table of ${header.importTableSize} bytes`;
  const lines = [title, "", ...types, "", ...globals, "", ...code];
  return `${lines
    .filter((line, index) => line || lines[index - 1])
    .join("\n")
    .trimEnd()}\n`;
}
