import type { CodeStatement } from "../emit/statement";
import { identifier, pascal } from "../pascal/code";
import type { Spec } from "../schema";
import { MESSAGE_NAMES, STOCK_CUSTOM_MESSAGES } from "./message-names";

/** The engine finds its messages by number, not by name, so each that a `{msg:Name}` asks for gets a line of code. */
export function* reusedMessagesCode(spec: Spec): Generator<CodeStatement<never>> {
  const asked = new Set(Array.from(JSON.stringify(spec).matchAll(/\{msg:(\w+)\}/g), ([, name]) => name));
  const names = MESSAGE_NAMES.filter((name) => asked.has(name));
  if (names.length === 0) return;
  for (const name of names) {
    const text = STOCK_CUSTOM_MESSAGES.includes(name)
      ? pascal`CustomMessage(${name})`
      : pascal`SetupMessage(${identifier(`msg${name}`)})`;
    yield { section: "Code", into: "SsText_Stock", code: pascal`if Name = ${name} then\n  Result := ${text};` };
  }
  yield { section: "Code", into: "SsText_ProductName", code: pascal`Result := ${spec.product.name};` };
  yield { section: "Code", into: "SsText_ProductVersion", code: pascal`Result := ${spec.product.version};` };
}
