import { z } from "zod";
import { type Described, type Field, reference, variantSchema } from "../kinds/fields";
import { allOf, type Condition } from "./condition";
import { TESTS } from "./tests";

export function condition(described: Described, none = "Always"): Field<Condition | null> {
  // Lazy, as tests and the kinds that they ask about import each other.
  const schema: z.ZodType = z.lazy(() => {
    const not = z.boolean().default(false);
    const group = z.strictObject({ type: z.literal(["all", "any"]), not, of: z.array(schema) });
    return z.discriminatedUnion("type", [group, variantSchema(TESTS, { not }) as z.ZodDiscriminatedUnion]);
  });
  const control = { type: "condition" as const, none };
  return { ...described, control, schema: schema.nullable() as z.ZodType<Condition | null>, initial: null };
}

/** The fields that say when Setup acts on an entry. */
export function gateFields(): { component: Field<string>; condition: Field<Condition | null> } {
  return {
    component: reference({ label: "Part of" }, "components", "Every install"),
    condition: condition({ label: "Only if" }),
  };
}

/** What those fields come to, for a statement's `when`. */
export function gateOf(item: { component: string; condition: Condition | null }): Condition | null {
  return allOf(item.component ? { type: "component", not: false, component: item.component } : null, item.condition);
}
