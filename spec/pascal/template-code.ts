import { variableIn } from "../text/constants";
import { parseTemplate, type TemplatePart } from "../text/template";
import { type Code, joinCode, pascal } from "./code";

function partCode(part: TemplatePart): Code {
  if ("text" in part) return pascal`${part.text}`;
  const variable = variableIn(part.constant);
  return variable ? pascal`SsVar_Get(${variable})` : pascal`ExpandConstant(${lowerTemplate(`{${part.constant}}`)})`;
}

/** An expression for what a template comes to when Setup runs. */
export function templateCode(source: string): Code {
  return source === "" ? pascal`''` : joinCode(parseTemplate(source).map(partCode), " + ");
}

/** A template in the engine's own terms, for a directive or a parameter. */
export function lowerTemplate(source: string): string {
  return source.replace(/\{\{|\{(?:var:(\w+)|msg:(\w+))\}/gi, (whole, variable?: string, message?: string) => {
    if (message) return `{code:SsText_Message|${message}}`;
    return variable ? `{code:SsVar_Get|${variable}}` : whole;
  });
}
