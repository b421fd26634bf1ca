import type { Program, Value, ValueOfKind } from "../model/program";
import type { RoutineSymbol, VariableSymbol } from "../model/symbols";
import type { PascalType } from "../model/types";
import { Bytes } from "./bytes";
import { OP, STACK_BASE } from "./instructions";
import { Numbering } from "./numbering";
import { type Operand, slot, writeOperand } from "./operands";

export type Temporary = { type: PascalType; address: number; operand: Operand };

/** An operand, and how many temporaries to pop after its use. */
export type Prepared = { operand: Operand; temporaries: number };

/** A place that is ready to take a result. `variable` is there if the script can name the place directly. */
export type Destination = { type: PascalType; operand: Operand; variable?: ValueOfKind<"variable"> };

/** A jump whose distance, stored at `field`, counts from `base`. */
export type Jump = { field: number; base: number };

/** Writes the instructions of all routines, one after the other, and tracks the height of the stack. */
export class Emitter {
  readonly code = new Bytes();
  readonly numbering: Numbering;
  /** Of variables, and of the fields of function results that have been computed. */
  readonly addresses = new Map<VariableSymbol | Value, number>();
  /** The routines that set a variable of a class or interface to nil. */
  readonly nilSetters = new Map<PascalType, RoutineSymbol>();
  height = 0;

  constructor(readonly program: Program) {
    this.numbering = new Numbering(program.firstUses);
    for (const [index, global] of program.globals.entries()) this.addresses.set(global, index);
  }

  addressOf(item: VariableSymbol | Value): number {
    const address = this.addresses.get(item);
    if (address === undefined) throw new Error("A value is used before it has a place on the stack.");
    return address;
  }

  write(opcode: number, first?: Operand, second?: Operand): void {
    this.code.byte(opcode);
    if (first) writeOperand(this.code, first);
    if (second) writeOperand(this.code, second);
  }

  /** For the instructions that name an operator. */
  operate(opcode: number, operator: number, ...operands: Operand[]): void {
    this.code.byte(opcode);
    this.code.byte(operator);
    for (const operand of operands) writeOperand(this.code, operand);
  }

  push(type: PascalType): Temporary {
    this.code.byte(OP.pushType);
    this.code.long(this.numbering.type(type));
    const address = STACK_BASE + ++this.height;
    return { type, address, operand: slot(address) };
  }

  pop(count = 1): void {
    for (let done = 0; done < count; done++) this.code.byte(OP.pop);
    this.height -= count;
  }

  call(routine: RoutineSymbol): void {
    this.code.byte(OP.call);
    this.code.long(this.numbering.routine(routine));
  }

  jump(opcode: number, condition?: Operand): Jump {
    this.code.byte(opcode);
    const field = this.code.length;
    this.code.long(0);
    if (condition) writeOperand(this.code, condition);
    return { field, base: this.code.length };
  }

  land({ field, base }: Jump, target = this.code.length): void {
    this.code.setLong(field, target - base);
  }
}
