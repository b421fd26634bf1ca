import { guardsOf } from "../entries/full-path";
import type { Context } from "../kinds/kind";
import { withShownText } from "../languages/shown-text";
import { withOptionsInOrder } from "../options/option-tree";
import { type Owner, resolvedParts } from "../parts";
import { withoutTraces } from "../recipes/traceless";
import { withProjectSettings } from "../written/settings";
import type { Statement } from "./statement";

export type OwnedStatement<S = Statement> = { statement: S; owner: Owner };

/** All that the script will say. The context's spec must be configured. */
export function* statementsOf(context: Context): Generator<OwnedStatement> {
  for (const part of resolvedParts({ ...context, spec: withOptionsInOrder(context.spec) })) {
    const { kind, item, owner } = withShownText(part, context);
    const isOverride = "list" in owner && owner.list === "directives";
    for (const own of kind.emit(item, context)) {
      const emitted = withoutTraces(own, "list" in owner ? owner.list : undefined, context);
      for (const statement of isOverride ? [emitted] : withProjectSettings(emitted, context.spec))
        yield { statement, owner };
      for (const statement of guardsOf(emitted, context)) yield { statement, owner };
    }
  }
}
