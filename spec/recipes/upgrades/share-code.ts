import type { Condition } from "../../conditions/condition";
import { conditionCode } from "../../conditions/condition-code";
import { operandCode } from "../../conditions/operand";
import type { Share } from "../../files/file-plan";
import type { Context } from "../../kinds/kind";
import { type Code, joinCode, pascal } from "../../pascal/code";

/** Whether a rule's files stay on the PC once Setup has ended. */
export function staysInstalled({ rule, destination }: Share): boolean {
  return !rule.temporary && !rule.onDemand && !destination.startsWith("{tmp}");
}

/** The arguments for a routine that takes a folder and the files in it. */
export function filesCode({ destination, files }: Share): Code {
  const names = joinCode(
    files.map(({ relative }) => relative),
    ",\n  ",
  );
  return pascal`${operandCode(destination)}, [${names}]`;
}

export function onlyIf(condition: Condition | null, step: Code, context: Context): Code {
  return condition ? pascal`if ${conditionCode(condition, context)} then ${step}` : step;
}
