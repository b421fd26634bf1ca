import { type Code, pascal } from "../pascal/code";
import { earlyCode } from "../pascal/early-code";
import { lowerTemplate, templateCode } from "../pascal/template-code";
import { variableIn } from "../text/constants";

/** Like `templateCode`, but safe however early it is asked, and on any Windows. */
export function operandCode(source: string): Code {
  return earlyCode(source, (constant) =>
    variableIn(constant) ? templateCode(`{${constant}}`) : pascal`SsOperand_Expand(${lowerTemplate(`{${constant}}`)})`,
  );
}
