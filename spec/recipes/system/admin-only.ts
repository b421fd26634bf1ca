import { allOf, type Condition, testsOf } from "../../conditions/condition";
import { type Context, error, type Finding, warning } from "../../kinds/kind";
import type { Gated } from "../define-recipe";

const FOR_EVERYONE: Condition = { type: "scope", not: false, scope: "machine" };

/** The same entry, left out of an install for one user. */
export function adminOnly<Item extends Gated>(item: Item, { spec }: Context): Item {
  return spec.install.scope === "machine" ? item : { ...item, condition: allOf(FOR_EVERYONE, item.condition) };
}

/** `what` starts a sentence, as in "A service". */
export function* checkAdminOnly({ condition }: Gated, what: string, { spec }: Context): Generator<Finding<Gated>> {
  if (spec.install.scope === "user") {
    const message = `${what} needs an install for everyone. Choose that under Installation.`;
    yield error("condition", "recipe-needs-admin", message);
  } else if (spec.install.scope === "ask" && !(condition && testsOf(condition).some(({ type }) => type === "scope"))) {
    const fix = { title: "Say so in its condition", values: { condition: allOf(FOR_EVERYONE, condition) } };
    yield warning("condition", "recipe-needs-admin", `${what} is left out of an install for the current user.`, fix);
  }
}
