import { type Code, joinCode, pascal } from "../pascal/code";
import { templateCode } from "../pascal/template-code";
import { variableIn } from "../text/constants";
import { parseTemplate, type TemplatePart } from "../text/template";

function partCode(part: TemplatePart): Code {
  if ("text" in part) return pascal`${part.text}`;
  const source = `{${part.constant}}`;
  if (variableIn(part.constant)) return templateCode(source);
  return part.constant === "app" ? pascal`SsOperand_InstallFolder` : pascal`SsOperand_Expand(${source})`;
}

/** Like `templateCode`, but safe however early it is asked, and on any Windows. */
export function operandCode(source: string): Code {
  return source === "" ? pascal`''` : joinCode(parseTemplate(source).map(partCode), " + ");
}
