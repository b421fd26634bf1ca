import { parseTemplate } from "../text/template";
import { type Code, joinCode, pascal } from "./code";

/** Like `templateCode`, for a template that may be asked for before the install folder is chosen. */
export function earlyCode(source: string, constantCode: (constant: string) => Code): Code {
  const parts = parseTemplate(source);
  const pieces = parts.map((part, index) => {
    if ("text" in part) return pascal`${part.text}`;
    const code = part.constant === "app" ? pascal`SsAppFolder_Get` : constantCode(part.constant);
    const next = parts[index + 1];
    const mayDoubleBackslash = next && "text" in next && next.text.startsWith("\\");
    return mayDoubleBackslash ? pascal`RemoveBackslash(${code})` : code;
  });
  return source === "" ? pascal`''` : joinCode(pieces, " + ");
}
