import type { Range } from "../findings";
import type { Emitter } from "./emitter";
import { OP } from "./instructions";
import { store } from "./values";

/**
 * Does what the official compiler does while it reads an expression, before it writes the code for it: it numbers
 * types and routines, and computes each `F().Field` into two temporaries.
 */
export class Reader {
  private next = 0;
  private held: Range[] = [];

  constructor(private readonly emitter: Emitter) {}

  readTo(offset: number): void {
    const { emitter } = this;
    const { callFields } = emitter.program;
    for (let value = callFields[this.next]; value && value.end <= offset; value = callFields[++this.next]) {
      emitter.numbering.readTo(value.end);
      const record = emitter.push(value.call.type);
      store(emitter, value.call, record);
      const field = emitter.push(value.type);
      emitter.write(OP.assign, field.operand, { kind: "part", address: record.address, index: value.field.index });
      emitter.addresses.set(value, field.address);

      this.held.push(value);
    }
    emitter.numbering.readTo(offset);
  }

  /** Pops the temporaries of the fields within this stretch. */
  release({ start, end }: Range): void {
    if (this.held.length === 0) return;
    const kept = this.held.filter((value) => value.start < start || value.end > end);
    this.emitter.pop(2 * (this.held.length - kept.length));
    this.held = kept;
  }
}
