import type { Condition } from "../conditions/condition";
import { conditionCode } from "../conditions/condition-code";
import type { Statement } from "../emit/statement";
import type { Context } from "../kinds/kind";
import { unitMessages } from "../languages/unit-messages";
import { type Code, joinCode, pascal } from "../pascal/code";
import { isSecret } from "./dependencies";
import { sourceCode, sourceFiles } from "./sources";
import { valueCode } from "./value-code";
import type { NamedValueFields } from "./value-fields";

export function defaultCode(name: string, steps: Code[]): Code {
  const body = joinCode(steps, "\n  ");
  return steps.length === 1
    ? pascal`if SameText(Name, ${name}) then ${body}`
    : pascal`if SameText(Name, ${name}) then begin\n  ${body}\nend;`;
}

/**
 * Makes a field or a variable known to `SsVar_Get`. A `secret` is never remembered and never logged. The
 * sources count only if `condition` holds.
 */
export function* declareValue(
  { name, value, sources, switch: switchName, remember }: NamedValueFields,
  { secret, condition }: { secret: boolean; condition?: Condition | null },
  context: Context,
): Generator<Statement<keyof NamedValueFields>> {
  const isRemembered = remember && !secret && !isSecret(name, context.spec);
  const lookUps = [...sources.map(sourceCode), ...(value || sources.length === 0 ? [valueCode(value)] : [])];
  const gate =
    condition &&
    pascal`if not (${conditionCode(condition, context)}) then begin\n    Result := ${valueCode(value)};\n    Exit;\n  end;`;
  const steps = [
    ...(switchName ? [pascal`if SsSwitch_Find(${switchName}, Result) then Exit;`] : []),
    ...(isRemembered ? [pascal`if SsMemory_Recall(${name}, Result) then Exit;`] : []),
    ...(gate ? [gate] : []),
    ...lookUps.map((code, index) =>
      index === 0 ? pascal`Result := ${code};` : pascal`if Result = '' then Result := ${code};`,
    ),
  ];
  yield { section: "Code", into: "SsVar_Default", code: defaultCode(name, steps), field: "value" };
  yield* sources.flatMap(sourceFiles);
  yield* unitMessages(joinCode(lookUps, "\n").text, context);
  yield { section: "Code", into: "SsVar_FreezeAll", code: pascal`SsVar_Freeze(${name});` };
  if (isRemembered) {
    yield {
      section: "Code",
      into: "SsMemory_StoreAll",
      code: pascal`SsMemory_Store(Key, ${name}, SsVar_Get(${name}));`,
    };
  }
}
