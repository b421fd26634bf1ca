import { windowsNameFault } from "../windows-names";
import { findConstant } from "./constants";
import { closingBrace, expandTemplate, parseTemplate, toTyped } from "./template";

/** Why a template is no full path on the user's machine, as a sentence. */
export function pathFault(source: string): string | undefined {
  const [first] = parseTemplate(source);
  const start = first && "constant" in first ? findConstant(first.constant) : undefined;
  const root =
    start?.isFolder || start?.canStartPath
      ? source.slice(0, closingBrace(source, 0) + 1)
      : /^[a-z]:(?=\\)|^\\(?=\\)/i.exec(source)?.[0];
  if (!root) return `"${toTyped(source)}" is not a full path. Start it with a folder such as {app}, or with a drive.`;

  // What follows a variable may go on with its last name, as in `{var:Drive}:` or `{var:Base}-data`.
  const tail = source.slice(root.length).replace(/\\$/, "");
  const rest = start?.canStartPath ? tail.replace(/^[^\\]*/, (name) => (name.includes("{") ? `\\${name}` : "")) : tail;
  if (rest === "") return undefined;
  if (!rest.startsWith("\\")) return `Put a backslash after ${root}.`;
  const misplaced = parseTemplate(rest).find((part) => "constant" in part && findConstant(part.constant)?.isFolder);
  if (misplaced && "constant" in misplaced) return `{${misplaced.constant}} is a full path, so it can only come first.`;

  for (const name of expandTemplate(rest.slice(1), () => "x").split("\\")) {
    if (name === "") return "The path has two backslashes in a row.";
    const fault = windowsNameFault(name);
    if (fault) return `Windows cannot hold the name "${name}": ${fault}.`;
  }
  return undefined;
}

export function joinPath(folder: string, relative: string): string {
  return relative === "" ? folder : `${folder.replace(/\\$/, "")}\\${relative}`;
}

export function backslashed(payloadPath: string): string {
  return payloadPath.replaceAll("/", "\\");
}
