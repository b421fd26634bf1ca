import { describe, fromBoolean, type Value } from "../expression/values";
import { Failure } from "../failure";
import type { Session } from "../session";

type ValueOf<Type> = Type extends "str" ? string : Type extends "int" ? bigint : Value;
type ArgumentOf<Type> = Type extends `${infer Base}?` ? ValueOf<Base> | undefined : ValueOf<Type>;
type ParameterType = `${"str" | "int" | "any"}${"" | "?"}`;

/** Numbers and Booleans become integers, and no result becomes void. */
type Result = Value | number | boolean | undefined;

export type Builtin = {
  parameters: readonly ParameterType[];
  /** Its work does not grow with the length of its arguments. */
  isCheap?: boolean;
  run(session: Session, args: never): Result;
};

/** Declares a function. Void arguments arrive as the empty text or 0, and those left out as undefined. */
export function builtin<const Types extends readonly ParameterType[]>(
  parameters: Types,
  run: (session: Session, args: { [Index in keyof Types]: ArgumentOf<Types[Index]> }) => Result,
): Builtin {
  return { parameters, run };
}

/** Declares a function that is called for its effect. */
export function procedure<const Types extends readonly ParameterType[]>(
  parameters: Types,
  run: (session: Session, args: { [Index in keyof Types]: ArgumentOf<Types[Index]> }) => void,
): Builtin {
  return builtin(parameters, (session, args) => {
    run(session, args);
    return null;
  });
}

export function callBuiltin(
  session: Session,
  name: string,
  { parameters, isCheap, run }: Builtin,
  values: Value[],
): Value {
  const usage = (): string => `${name}(${parameters.join(", ")})`;
  if (values.length > parameters.length || parameters[values.length]?.endsWith("?") === false) {
    const count = values.length > parameters.length ? "Too many" : "Too few";
    throw new Failure("wrong-arguments", `${count} arguments for ${usage()}.`);
  }
  const args = values.map((value, index) => {
    const type = parameters[index]?.slice(0, 3);
    if (typeof value === "string" && !isCheap) session.budget.spend(value.length / 4);
    if (type === "any" || typeof value === (type === "str" ? "string" : "bigint")) return value;
    if (value === null) return type === "str" ? "" : 0n;
    const wanted = type === "str" ? "text" : "an integer";
    throw new Failure(
      "wrong-type",
      `Argument ${index + 1} of ${usage()} must be ${wanted}, but is ${describe(value)}.`,
    );
  });
  const result = run(session, args as never);
  if (typeof result === "string") session.budget.allocate(result.length);
  if (typeof result === "boolean") return fromBoolean(result);
  return typeof result === "number" ? BigInt(result) : (result ?? null);
}

/** Things that a script holds by number, such as open files. Each run has its own. */
export class Handles<T> {
  private readonly bySession = new WeakMap<Session, { last: bigint; open: Map<bigint, T> }>();

  constructor(private readonly source: string) {}

  open(session: Session, thing: T): bigint {
    const table = this.bySession.get(session) ?? { last: 0n, open: new Map<bigint, T>() };
    this.bySession.set(session, table);
    session.budget.spend(8);
    table.open.set(++table.last, thing);
    return table.last;
  }

  get(session: Session, handle: bigint): T {
    const thing = this.bySession.get(session)?.open.get(handle);
    if (thing !== undefined) return thing;
    throw new Failure("invalid-handle", `${handle} is not an open handle from ${this.source}. Did that call fail?`);
  }

  close(session: Session, handle: bigint): void {
    this.get(session, handle);
    this.bySession.get(session)?.open.delete(handle);
  }
}
