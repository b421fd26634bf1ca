import type { Statement } from "../emit/statement";
import type { Context } from "../kinds/kind";
import { pascal } from "../pascal/code";
import { templateCode } from "../pascal/template-code";
import type { NamedValueFields } from "./value-fields";

/** Makes a field or a variable known to `SsVar_Get`. A `secret` is never remembered and never logged. */
export function* declareValue(
  { name, value }: NamedValueFields,
  _options: { secret: boolean },
  _context: Context,
): Generator<Statement<keyof NamedValueFields>> {
  yield {
    section: "Code",
    into: "SsVar_Default",
    code: pascal`if Name = ${name} then Result := ${templateCode(value)};`,
  };
}
