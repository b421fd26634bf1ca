export const OP = {
  assign: 0,
  calculate: 1,
  pushReference: 3,
  pop: 4,
  call: 5,
  jump: 6,
  jumpIf: 7,
  jumpUnless: 8,
  return: 9,
  pushType: 11,
  compare: 12,
  callPointer: 13,
  point: 14,
  notBoolean: 15,
  negate: 16,
  setFlag: 17,
  jumpIfFlag: 18,
  enterTry: 19,
  leaveTry: 20,
  notInteger: 21,
  pointAtCopy: 22,
  increment: 23,
  decrement: 24,
  popTwoAndJump: 26,
} as const;

/** The byte after `calculate` or `compare`. */
export const OPERATOR_CODES = {
  ...{ "+": 0, "-": 1, "*": 2, "/": 3, div: 3, mod: 4, shl: 5, shr: 6, and: 7, or: 8, xor: 9 },
  ...{ ">=": 0, "<=": 1, ">": 2, "<": 3, "<>": 4, "=": 5, in: 6, is: 7 },
} as const;

/** The byte after `leaveTry`: which part of the statement ends. */
export const TRY_PARTS = { body: 0, finally: 1, except: 2, secondFinally: 3 } as const;

/** Globals count from zero. Local slots lie above this address, and the result and the parameters below it. */
export const STACK_BASE = 0x60000000;
