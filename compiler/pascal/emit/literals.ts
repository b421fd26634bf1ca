import { ordinalOf } from "../constants/arithmetic";
import { languageRoutine } from "../library";
import { INTEGER, OPEN_VARIANT_ARRAY, POINTER, VOID } from "../model/base-types";
import type { Value } from "../model/program";
import type { RoutineSymbol } from "../model/symbols";
import type { PascalType, TypeOfKind } from "../model/types";
import type { Emitter, Prepared } from "./emitter";
import { OP } from "./instructions";
import { longOperand, setBits } from "./operands";
import { prepare } from "./values";

export function prepareNil(emitter: Emitter, type: PascalType): Prepared {
  const { operand } = emitter.push(type);
  if (type.kind === "ansiString" || type.kind === "pChar") {
    emitter.write(OP.assign, operand, longOperand(emitter.numbering.type(type), 0));
  } else if (type.kind === "class" || type.kind === "interface") {
    emitter.write(OP.point, emitter.push(POINTER).operand, operand);
    emitter.call(nilSetter(emitter, type));
    emitter.pop();
  }
  return { operand, temporaries: 1 };
}

function nilSetter({ nilSetters }: Emitter, owner: PascalType): RoutineSymbol {
  const signature = { parameters: [], result: VOID };
  const routine = nilSetters.get(owner) ?? {
    kind: "routine",
    origin: "conversion",
    name: "",
    signature,
    owner,
    binding: "class:-",
  };
  nilSetters.set(owner, routine);
  return routine;
}

export function prepareList(emitter: Emitter, items: readonly Value[], expected: PascalType): Prepared {
  if (expected.kind === "set") return prepareSet(emitter, items, expected);
  const type = expected.kind === "array" ? expected : OPEN_VARIANT_ARRAY;
  const array = emitter.push(type);
  emitter.write(OP.assign, emitter.push(INTEGER).operand, longOperand(emitter.numbering.type(INTEGER), items.length));
  emitter.write(OP.pushReference, array.operand);
  emitter.call(languageRoutine("SetArrayLength"));
  emitter.write(OP.pop);
  emitter.pop();
  for (const [index, item] of items.entries()) {
    const { operand, temporaries } = prepare(emitter, item);
    const opcode = type.element === POINTER ? OP.pointAtCopy : OP.assign;
    emitter.write(opcode, { kind: "part", address: array.address, index }, operand);
    emitter.pop(temporaries);
  }
  return { operand: array.operand, temporaries: 1 };
}

function prepareSet(emitter: Emitter, items: readonly Value[], type: TypeOfKind<"set">): Prepared {
  const bytes = new Uint8Array(Math.max(0, Math.ceil(setBits(type) / 8)));
  for (const item of items) {
    const member = item.kind === "constant" ? Number((ordinalOf(item) ?? 0n) & 255n) : 0;
    bytes[member >> 3] = (bytes[member >> 3] ?? 0) | (1 << (member & 7));
  }
  return { operand: { kind: "raw", typeNumber: emitter.numbering.type(type), bytes }, temporaries: 0 };
}
