import { UserError } from "../errors";

export class HashMismatchError extends Error {
  constructor(expected: string, actual: string) {
    super(`The content has the SHA-256 ${actual}, not ${expected}.`);
    this.name = "HashMismatchError";
  }
}

export class MissingBlobError extends Error {
  constructor(name: string) {
    super(`The blob store does not hold ${name}.`);
  }
}

export class StoreUnavailableError extends UserError {
  constructor(cause: unknown) {
    super("unavailable", "The file store is not answering. Nothing was lost; try again in a moment.", { cause });
  }
}
