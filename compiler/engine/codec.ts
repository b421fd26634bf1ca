/** One description of a binary value, for writing and for reading. Numbers are little-endian. */
export type Codec<T> = { write(out: ByteWriter, value: T): void; read(input: ByteReader): T };
export type ValueOf<C> = C extends Codec<infer T> ? T : never;

/** The bytes are not what the format says they must be. */
export class FormatError extends Error {}

export class ByteWriter {
  bytes = new Uint8Array(256);
  view = new DataView(this.bytes.buffer);
  length = 0;

  /** Adds zeroed room and returns its offset. It may replace `bytes` and `view`. */
  grow(size: number): number {
    if (this.length + size > this.bytes.length) {
      const larger = new Uint8Array(Math.max(this.length + size, this.bytes.length * 2));
      larger.set(this.bytes);
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    }
    this.length += size;
    return this.length - size;
  }

  append(data: Uint8Array): void {
    const at = this.grow(data.length);
    this.bytes.set(data, at);
  }

  finish(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}

export class ByteReader {
  readonly view: DataView;
  offset = 0;

  constructor(readonly bytes: Uint8Array) {
    this.view = viewOf(bytes);
  }

  /** Passes over `size` bytes and returns their offset. */
  skip(size: number): number {
    if (this.offset + size > this.bytes.length) throw new FormatError("The data ends too early.");
    this.offset += size;
    return this.offset - size;
  }

  take(size: number): Uint8Array {
    return this.bytes.subarray(this.skip(size), this.offset);
  }
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function encode<T>(codec: Codec<T>, value: T): Uint8Array {
  const out = new ByteWriter();
  codec.write(out, value);
  return out.finish();
}

export function decode<T>(codec: Codec<T>, bytes: Uint8Array): T {
  return codec.read(new ByteReader(bytes));
}

function integer(size: number, type: "Uint8" | "Uint16" | "Int16" | "Uint32" | "Int32"): Codec<number> {
  const [set, get] = [`set${type}`, `get${type}`] as const;
  return {
    write(out, value) {
      const at = out.grow(size);
      out.view[set](at, value, true);
    },
    read: (input) => input.view[get](input.skip(size), true),
  };
}

function convert<Stored, T>(codec: Codec<Stored>, to: (value: T) => Stored, from: (stored: Stored) => T): Codec<T> {
  return { write: (out, value) => codec.write(out, to(value)), read: (input) => from(codec.read(input)) };
}

export const u8 = integer(1, "Uint8");
export const u16 = integer(2, "Uint16");
export const i16 = integer(2, "Int16");
export const u32 = integer(4, "Uint32");
export const i32 = integer(4, "Int32");
export const bigU64: Codec<bigint> = {
  write(out, value) {
    const at = out.grow(8);
    out.view.setBigUint64(at, value, true);
  },
  read: (input) => input.view.getBigUint64(input.skip(8), true),
};
export const u64 = convert<bigint, number>(bigU64, BigInt, Number);
export const bool = convert<number, boolean>(u8, Number, Boolean);

/** Bytes, led by their count. */
export const blob: Codec<Uint8Array> = {
  write(out, value) {
    u32.write(out, value.length);
    out.append(value);
  },
  read: (input) => input.take(u32.read(input)),
};

export function utf16Bytes(value: string): Uint8Array {
  const bytes = new Uint8Array(value.length * 2);
  for (let index = 0; index < value.length; index++) {
    bytes[index * 2] = value.charCodeAt(index);
    bytes[index * 2 + 1] = value.charCodeAt(index) >> 8;
  }
  return bytes;
}

const utf16 = new TextDecoder("utf-16le", { ignoreBOM: true });
export const text: Codec<string> = {
  // In place, as a large installer has hundreds of thousands of texts.
  write(out, value) {
    u32.write(out, 2 * value.length);
    const at = out.grow(2 * value.length);
    for (let index = 0; index < value.length; index++)
      out.view.setUint16(at + 2 * index, value.charCodeAt(index), true);
  },
  read: (input) => utf16.decode(blob.read(input)),
};

/** Exactly `size` bytes. Shorter values are padded with zeros. */
export function raw(size: number): Codec<Uint8Array> {
  return {
    write(out, value) {
      const at = out.grow(size);
      out.bytes.set(value.subarray(0, size), at);
    },
    read: (input) => input.take(size),
  };
}

export function enumeration<Name extends string>(members: readonly Name[]): Codec<Name> {
  return convert(
    u8,
    (name) => members.indexOf(name),
    (index) => {
      const name = members[index];
      if (name === undefined) throw new FormatError(`${index} stands for none of: ${members.join(", ")}.`);
      return name;
    },
  );
}

export type SetCodec<Name> = Codec<Name[]> & { members: readonly Name[] };

/** One bit per member. */
export function setOf<Name extends string>(members: readonly Name[]): SetCodec<Name> {
  const size = Math.ceil(members.length / 8);
  function write(out: ByteWriter, names: Name[]): void {
    const at = out.grow(size);
    for (const bit of names.map((name) => members.indexOf(name))) {
      if (bit >= 0) out.bytes[at + (bit >> 3)] = (out.bytes[at + (bit >> 3)] ?? 0) | (1 << (bit & 7));
    }
  }
  const fromBits = (bits: Uint8Array): Name[] => members.filter((_, bit) => (bits[bit >> 3] ?? 0) & (1 << (bit & 7)));
  return { members, write, read: (input) => fromBits(input.take(size)) };
}

/** Fields in the order of their declaration, with no padding. */
export function record<T>(layout: { [K in keyof T]: Codec<T[K]> }): Codec<T> {
  const names = Object.keys(layout) as (keyof T)[];
  return {
    write(out, value) {
      for (const name of names) layout[name].write(out, value[name]);
    },
    read: (input) => Object.fromEntries(names.map((name) => [name, layout[name].read(input)])) as T,
  };
}

/** A run of fields that share one codec, to spread into a record. */
export function fields<Name extends string, T>(codec: Codec<T>, names: readonly Name[]): Record<Name, Codec<T>> {
  return Object.fromEntries(names.map((name) => [name, codec])) as Record<Name, Codec<T>>;
}

/** Items whose count is stored elsewhere. */
export function repeated<T>(codec: Codec<T>, count: number): Codec<T[]> {
  return {
    write(out, items) {
      for (const item of items) codec.write(out, item);
    },
    read(input) {
      const items: T[] = [];
      while (items.length < count) items.push(codec.read(input));
      return items;
    },
  };
}

/** Items, led by their count. */
export function list<T>(codec: Codec<T>): Codec<T[]> {
  return {
    write(out, items) {
      u32.write(out, items.length);
      repeated(codec, items.length).write(out, items);
    },
    read: (input) => repeated(codec, u32.read(input)).read(input),
  };
}
