import { allOf, type Condition, negated } from "../conditions/condition";
import { type Statement, textOf } from "../emit/statement";
import type { Context, Entry } from "../kinds/kind";
import type { RegistryValue } from "../kinds/registry-value";
import { emitEntry, ON_64_BIT_WINDOWS } from "./emit-entry";
import { emitRawValue } from "./raw-value";

type Statements = Generator<Statement<keyof RegistryValue>>;

/** The engine has no root for Windows' own view, so a 32-bit product needs a line for each kind of Windows. */
function* inNativeView(line: Statement<keyof RegistryValue>, { spec }: Context): Statements {
  const root = line.section === "Registry" ? /^(\w+)native$/.exec(textOf(line.values.Root))?.[1] : undefined;
  if (line.section !== "Registry" || !root) return yield line;
  const under = (name: string, when: Condition | null): typeof line => ({
    ...line,
    values: { ...line.values, Root: [name, "root"] },
    when: allOf(line.when ?? null, when),
  });
  if (spec.product.architecture !== "x86") return yield under(`${root}64`, null);
  yield under(`${root}64`, ON_64_BIT_WINDOWS);
  yield under(root, negated(ON_64_BIT_WINDOWS));
}

/** An entry's statements, with the type and the view that `[Registry]` lacks put in terms that it has. */
export function* lowerEntry(item: Entry<RegistryValue>, context: Context): Statements {
  for (const line of emitEntry(item, context)) {
    const isRaw = line.section === "Registry" && textOf(line.values.ValueType) === "raw";
    for (const each of isRaw ? emitRawValue(line, item, context) : [line]) yield* inNativeView(each, context);
  }
}
