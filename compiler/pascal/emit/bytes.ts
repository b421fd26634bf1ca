/** A long constant that is used over and over would otherwise fill the memory. */
export const MAX_BYTECODE_BYTES = 64 * 2 ** 20;

export class BytecodeTooLarge extends Error {}

/** A growing buffer of little-endian data. */
export class Bytes {
  length = 0;
  private data = new Uint8Array(4096);

  byte(value: number): void {
    this.reserve(1);
    this.data[this.length++] = value;
  }

  long(value: number): void {
    this.reserve(4);
    this.setLong(this.length, value);
    this.length += 4;
  }

  setLong(offset: number, value: number): void {
    for (let index = 0; index < 4; index++) this.data[offset + index] = value >> (8 * index);
  }

  append(bytes: ArrayLike<number>): void {
    this.reserve(bytes.length);
    this.data.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** One byte for each character. */
  characters(text: string): void {
    for (let index = 0; index < text.length; index++) this.byte(text.charCodeAt(index));
  }

  counted(text: string): void {
    this.long(text.length);
    this.characters(text);
  }

  from(start: number): Uint8Array {
    return this.data.slice(start, this.length);
  }

  private reserve(count: number): void {
    const needed = this.length + count;
    if (needed <= this.data.length) return;
    if (needed > MAX_BYTECODE_BYTES) throw new BytecodeTooLarge();
    const larger = new Uint8Array(Math.min(needed * 2, MAX_BYTECODE_BYTES));
    larger.set(this.data);
    this.data = larger;
  }
}
