/** An x87 number of 80 bits: `mantissa` times two to the `exponent`. The mantissa has exactly 64 bits, or is zero. */
export type Extended = { negative: boolean; mantissa: bigint; exponent: number };

/** Added to `exponent`, it gives the stored exponent. */
const BIAS = 16383 + 63;
const INFINITE = 0x7fff;

const bitLength = (value: bigint): number => value.toString(2).length;
const signed = ({ negative, mantissa }: Extended): bigint => (negative ? -mantissa : mantissa);

/** Rounds to the nearest, and a tie to even. */
function rounded(negative: boolean, numerator: bigint, denominator: bigint, exponent: number): Extended {
  if (numerator === 0n) return { negative, mantissa: 0n, exponent: -BIAS };
  const shift = Math.max(0, 66 + bitLength(denominator) - bitLength(numerator));
  const scaled = numerator << BigInt(shift);
  const quotient = scaled / denominator;
  const dropped = bitLength(quotient) - 64;
  const half = 1n << BigInt(dropped - 1);
  const rest = quotient & (half * 2n - 1n);
  let mantissa = quotient >> BigInt(dropped);
  if (rest > half || (rest === half && (scaled % denominator !== 0n || mantissa % 2n === 1n))) mantissa++;
  const carry = Number(mantissa >> 64n);
  const result = { negative, mantissa: mantissa >> BigInt(carry), exponent: exponent - shift + dropped + carry };
  return result.exponent + BIAS > 0 ? result : rounded(negative, 0n, 1n, 0);
}

export function fromInteger(value: bigint): Extended {
  return rounded(value < 0n, value < 0n ? -value : value, 1n, 0);
}

export function isTooLarge({ exponent }: Extended): boolean {
  return exponent + BIAS >= INFINITE;
}

export function negate(value: Extended): Extended {
  return { ...value, negative: !value.negative };
}

export function add(a: Extended, b: Extended): Extended {
  if (a.mantissa === 0n) return b.mantissa === 0n ? { ...a, negative: a.negative && b.negative } : b;
  if (b.mantissa === 0n) return a;
  const exponent = Math.min(a.exponent, b.exponent);
  const sum = (signed(a) << BigInt(a.exponent - exponent)) + (signed(b) << BigInt(b.exponent - exponent));
  return rounded(sum < 0n, sum < 0n ? -sum : sum, 1n, exponent);
}

export function multiply(a: Extended, b: Extended): Extended {
  return rounded(a.negative !== b.negative, a.mantissa * b.mantissa, 1n, a.exponent + b.exponent);
}

export function divide(a: Extended, b: Extended): Extended {
  return rounded(a.negative !== b.negative, a.mantissa, b.mantissa, a.exponent - b.exponent);
}

/** Below, at or above zero, as `a` is less than, equal to or more than `b`. */
export function compare(a: Extended, b: Extended): bigint {
  return signed(add(a, negate(b)));
}

/** Rounds where Delphi does: after each digit, and after each of up to three steps of the power of ten. */
export function parseExtended(text: string): Extended {
  const [, whole = "", fraction = "", power = "0"] = /^(\d*)\.?(\d*)(?:e(.+))?$/i.exec(text) ?? [];
  const digits = whole + fraction;
  const ten = fromInteger(10n);
  let value = fromInteger(BigInt(digits.slice(0, 18)));
  for (const digit of digits.slice(18)) {
    value = add(multiply(value, ten), fromInteger(BigInt(digit)));
    if (isTooLarge(value)) return value;
  }
  const scale = Number(power) - fraction.length;
  const size = Math.min(Math.abs(scale), 8191);
  for (const step of [size & 0x1f, size & 0x1e0, size & 0x1e00]) {
    if (step > 0) value = (scale < 0 ? divide : multiply)(value, fromInteger(10n ** BigInt(step)));
  }
  return value;
}

export function extendedBytes({ negative, mantissa, exponent }: Extended): Uint8Array {
  const bytes = new Uint8Array(10);
  const view = new DataView(bytes.buffer);
  view.setBigUint64(0, mantissa, true);
  view.setUint16(8, (exponent + BIAS) | (negative ? 0x8000 : 0), true);
  return bytes;
}
