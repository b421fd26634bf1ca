import { applyEdits } from "../edits";
import type { Spec } from "../schema";
import { withOverrides } from "./fixed-values";

/** If the design takes its version from a fixed variable, as imported scripts do, all its other uses follow too. */
export function withVersion(spec: Spec, version: string): Spec {
  const variable = /^\{var:(\w+)\}$/i.exec(spec.product.version)?.[1];
  const overridden = variable ? withOverrides(spec, undefined, { [variable]: version }) : spec;
  return applyEdits(overridden, [{ type: "set", section: "product", values: { version } }]);
}
