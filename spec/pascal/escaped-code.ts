import { parseTemplate } from "../text/template";
import { type Code, joinCode, pascal } from "./code";
import { templateCode } from "./template-code";

/** An expression for a template in some syntax. The author's text stays as typed, and each constant is escaped. */
export function escapedCode(source: string, escaped: (value: Code) => Code, codeOf = templateCode): Code {
  const parts = parseTemplate(source).map((part) =>
    "text" in part ? part.text : escaped(codeOf(`{${part.constant}}`)),
  );
  return parts.length > 0 ? joinCode(parts, " + ") : pascal`''`;
}

/** A place as `json.pas` takes it. A constant is one name, whatever slashes it holds. */
export function jsonPlaceCode(path: string, codeOf = templateCode): Code {
  return escapedCode(path.replace(/^\/|\/$/g, ""), (name) => pascal`SsJson_Step(${name})`, codeOf);
}
