import { type Code, joinCode, pascal } from "../pascal/code";
import { lowerTemplate, templateCode } from "../pascal/template-code";
import { variableIn } from "../text/constants";
import { parseTemplate, type TemplatePart } from "../text/template";

function partCode(part: TemplatePart): Code {
  if ("text" in part) return pascal`${part.text}`;
  const source = `{${part.constant}}`;
  if (variableIn(part.constant)) return templateCode(source);
  return part.constant === "app" ? pascal`SsOperand_InstallFolder` : pascal`SsOperand_Expand(${lowerTemplate(source)})`;
}

/** Like `templateCode`, but safe however early it is asked, and on any Windows. */
export function operandCode(source: string): Code {
  const parts = parseTemplate(source);
  const pieces = parts.map((part, index) => {
    const next = parts[index + 1];
    const mayDoubleBackslash = "constant" in part && next && "text" in next && next.text.startsWith("\\");
    return mayDoubleBackslash ? pascal`RemoveBackslash(${partCode(part)})` : partCode(part);
  });
  return source === "" ? pascal`''` : joinCode(pieces, " + ");
}
