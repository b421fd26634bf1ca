export class BodyEndedError extends Error {}

export type BodyReader = {
  isAtEnd(): Promise<boolean>;
  /** Streams exactly `length` bytes, or throws BodyEndedError. */
  take(length: number): AsyncGenerator<Uint8Array>;
  read(length: number): Promise<Buffer>;
};

/** Cuts a request's body into pieces of known lengths, holding no more than one network chunk. */
export function createBodyReader(body: AsyncIterable<Uint8Array>): BodyReader {
  const chunks = body[Symbol.asyncIterator]();
  let rest: Uint8Array = new Uint8Array();

  async function isAtEnd(): Promise<boolean> {
    while (rest.length === 0) {
      const next = await chunks.next().catch((cause: unknown) => {
        throw new BodyEndedError("The connection dropped.", { cause });
      });
      if (next.done) return true;
      rest = next.value;
    }
    return false;
  }

  async function* take(length: number): AsyncGenerator<Uint8Array> {
    for (let left = length; left > 0; ) {
      if (await isAtEnd()) throw new BodyEndedError("The body is shorter than it declares.");
      const piece = rest.subarray(0, left);
      rest = rest.subarray(piece.length);
      left -= piece.length;
      yield piece;
    }
  }

  async function read(length: number): Promise<Buffer> {
    const pieces: Uint8Array[] = [];
    for await (const piece of take(length)) pieces.push(piece);
    return Buffer.concat(pieces);
  }

  return { isAtEnd, take, read };
}
