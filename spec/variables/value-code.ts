import { type Code, joinCode, pascal } from "../pascal/code";
import { lowerTemplate, templateCode } from "../pascal/template-code";
import { constantsIn, parseTemplate } from "../text/template";

/** Constants that raise before the wizard has passed their page, or in the uninstaller. */
const SOMETIMES_UNKNOWN = /^(app|group|groupname|src|srcexe|userinfo\w+|wizardhwnd)$/;

function constantCode(constant: string): Code {
  if (constant === "app") return pascal`SsAppFolder_Get`;
  const source = `{${constant}}`;
  const mayRaise = constantsIn(source).some((name) => SOMETIMES_UNKNOWN.test(name));
  return mayRaise ? pascal`SsVar_ExpandIfKnown(${lowerTemplate(source)})` : templateCode(source);
}

/** Like `templateCode`, for a template that may be asked for at any time. */
export function valueCode(source: string): Code {
  const parts = parseTemplate(source);
  const pieces = parts.map((part, index) => {
    if ("text" in part) return pascal`${part.text}`;
    const next = parts[index + 1];
    const mayDoubleBackslash = next && "text" in next && next.text.startsWith("\\");
    return mayDoubleBackslash ? pascal`RemoveBackslash(${constantCode(part.constant)})` : constantCode(part.constant);
  });
  return source === "" ? pascal`''` : joinCode(pieces, " + ");
}
