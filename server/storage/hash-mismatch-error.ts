export class HashMismatchError extends Error {
  constructor(expected: string, actual: string) {
    super(`The content has the SHA-256 ${actual}, not ${expected}.`);
    this.name = "HashMismatchError";
  }
}
