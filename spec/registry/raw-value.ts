import type { EntryStatement, Statement } from "../emit/statement";
import type { Context, Entry } from "../kinds/kind";
import type { RegistryValue } from "../kinds/registry-value";
import { type Code, identifier, joinCode, pascal } from "../pascal/code";
import { templateCode } from "../pascal/template-code";

type Field = keyof RegistryValue;

const VIEW_NUMBERS = { default: 0, 32: 32, 64: 64, native: 64 };

function writerOf(procedure: Code, item: RegistryValue): Code {
  const [key, name] = [templateCode(item.key), templateCode(item.name)];
  const place = pascal`${identifier(item.root)}, ${VIEW_NUMBERS[item.view]}, ${key}, ${name}`;
  const hex = joinCode(item.data.replace(/[\s,]/g, "").match(/.{1,96}/g) ?? [""], " +\n    ");
  const write = pascal`SsRawValue_Write(${place}, ${item.typeNumber},\n    ${hex})`;
  const checked = item.ignoreErrors ? write : pascal`SsRawValue_Require(${write}, ${key})`;
  const body = item.onUpgrade === "keep" ? pascal`if not SsRegistry_HasValue(${place}) then ${checked}` : checked;
  return pascal`procedure ${procedure};\nbegin\n  ${body};\nend;`;
}

/** `[Registry]` cannot write just any type, so its line only makes the key, and a procedure then writes the value. */
export function* emitRawValue(
  line: EntryStatement<Field>,
  item: Entry<RegistryValue>,
  { spec }: Context,
): Generator<Statement<Field>> {
  const number = spec.registry.filter(({ type }) => type === "raw").findIndex(({ id }) => id === item.id) + 1;
  const procedure = identifier(`SsWriteValue${number}`);
  const { ValueType: _type, ValueData: _data, AfterInstall: authors, ...values } = line.values;
  yield { section: "Code", code: writerOf(procedure, item), field: "data" };
  yield { ...line, values: { ...values, AfterInstall: procedure.text } };
  if (typeof authors === "string" ? authors : authors?.[0]) {
    const { Root, Subkey } = values;
    yield { ...line, values: { Root, Subkey, Flags: "dontcreatekey", AfterInstall: authors } };
  }
}
