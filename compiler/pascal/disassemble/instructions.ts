import { ByteReader, FormatError, i32, u8, u32 } from "../../engine/codec";
import { entryAt, type Names, readConstant, readType } from "./values";

const FIRST_STACK_ADDRESS = 0x40000000;
/** Where the return address lies. The result and the parameters are below it, locals and temporaries above. */
const FRAME_ADDRESS = 0x60000000;

const CALCULATIONS = ["add", "sub", "mul", "div", "mod", "shl", "shr", "and", "or", "xor", "as"];
const COMPARISONS = [">=", "<=", ">", "<", "<>", "=", "in", "is"];
const TRY_PARTS = ["finally", "except", "finally-after-except", "end"];
const TRY_ENDS = ["try", "finally", "except", "finally-after-except"];
const NO_PART = -1;

/** A jump's distance counts from the end of its instruction. */
type Piece = string | { distance: number };
type Instruction = { start: number; end: number; pieces: Piece[] };

function readAddress(input: ByteReader, names: Names): string {
  const address = u32.read(input);
  if (address < FIRST_STACK_ADDRESS) return entryAt(names.globals, address, "global");
  return address < FRAME_ADDRESS ? `arg${FRAME_ADDRESS - address}` : `local${address - FRAME_ADDRESS}`;
}

function readOperand(input: ByteReader, names: Names): string {
  const form = u8.read(input);
  if (form === 0) return readAddress(input, names);
  if (form === 1) return readConstant(input, names);
  if (form === 2) return `${readAddress(input, names)}[${u32.read(input)}]`;
  if (form === 3) return `${readAddress(input, names)}[${readAddress(input, names)}]`;
  throw new FormatError(`There is no form of operand number ${form}.`);
}

function instructionReaders(input: ByteReader, names: Names): Record<number, () => Piece[]> {
  const operand = (): string => readOperand(input, names);
  const target = (): Piece => ({ distance: i32.read(input) });
  const choice = (options: string[], what: string): string => entryAt(options, u8.read(input), what);
  const tryPart = (part: string): Piece[] => {
    const distance = i32.read(input);
    return distance === NO_PART ? [] : [` ${part}=`, { distance }];
  };
  return {
    0: () => [`assign ${operand()}, ${operand()}`],
    1: () => [`${choice(CALCULATIONS, "calculation")} ${operand()}, ${operand()}`],
    2: () => [`push ${operand()}`],
    3: () => [`push-address ${operand()}`],
    4: () => ["pop"],
    5: () => [`call ${entryAt(names.routines, u32.read(input), "routine")}`],
    6: () => ["jump ", target()],
    7: () => ["jump ", target(), ` if ${operand()}`],
    8: () => ["jump ", target(), ` unless ${operand()}`],
    9: () => ["return"],
    10: () => [`retype ${readType(input, names).name}, ${u32.read(input)}`],
    11: () => [`push-new ${readType(input, names).name}`],
    12: () => {
      const comparison = choice(COMPARISONS, "comparison");
      return [`compare ${operand()}, ${operand()} ${comparison} ${operand()}`];
    },
    13: () => [`call-indirect ${operand()}`],
    14: () => [`point ${operand()}, ${operand()}`],
    15: () => [`not ${operand()}`],
    16: () => [`negate ${operand()}`],
    17: () => [`set-flag ${operand()}${choice(["", " inverted"], "way to set the flag")}`],
    18: () => ["jump ", target(), " if flag"],
    19: () => ["try", ...TRY_PARTS.flatMap(tryPart)],
    20: () => [`end ${choice(TRY_ENDS, "part of a try block")}`],
    21: () => [`invert ${operand()}`],
    22: () => [`point-to-copy ${operand()}, ${operand()}`],
    23: () => [`inc ${operand()}`],
    24: () => [`dec ${operand()}`],
    25: () => ["pop-and-jump ", target()],
    26: () => ["pop-twice-and-jump ", target()],
    255: () => ["nop"],
  };
}

function readInstructions(body: Uint8Array, names: Names): Instruction[] {
  const input = new ByteReader(body);
  const readers = instructionReaders(input, names);
  const instructions: Instruction[] = [];
  while (input.offset < body.length) {
    const start = input.offset;
    const opcode = u8.read(input);
    const pieces = readers[opcode]?.();
    if (!pieces) throw new FormatError(`There is no instruction number ${opcode}, at offset ${start}.`);
    instructions.push({ start, end: input.offset, pieces });
  }
  return instructions;
}

export function listBody(body: Uint8Array, names: Names): string[] {
  const instructions = readInstructions(body, names);
  const targets = new Set(
    instructions.flatMap(({ end, pieces }) =>
      pieces.flatMap((each) => (typeof each === "string" ? [] : end + each.distance)),
    ),
  );
  const labelled = [...instructions.map(({ start }) => start), body.length].filter((at) => targets.has(at));
  const labels = new Map(labelled.map((at, index) => [at, `L${index + 1}`]));
  const labelLine = (at: number): string[] => (labels.has(at) ? [`${labels.get(at)}:`] : []);
  const show = (piece: Piece, end: number): string =>
    typeof piece === "string" ? piece : (labels.get(end + piece.distance) ?? `offset ${end + piece.distance}`);
  return [
    ...instructions.flatMap(({ start, end, pieces }) => [
      ...labelLine(start),
      `  ${pieces.map((piece) => show(piece, end)).join("")}`,
    ]),
    ...labelLine(body.length),
  ];
}
