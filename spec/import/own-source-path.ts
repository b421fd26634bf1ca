import { mapExpressions } from "./script-line";

/** Scripts may give the name SourcePath to a folder of their own, but a project needs it to find its files. */
export const OWN_SOURCE_PATH = "OwnSourcePath";

export const DEFINES_SOURCE_PATH = /^(\s*#\s*define\s+(?:(?:public|protected|private)\s+)?)SourcePath\b(?!\()/i;

export const isSourcePath = (name: string): boolean => name.toLowerCase() === "sourcepath";

export function withOwnSourcePath(text: string): string {
  return mapExpressions(text, (expression) =>
    expression.replace(/"[^"]*"|'[^']*'|\w+/g, (token) => (isSourcePath(token) ? OWN_SOURCE_PATH : token)),
  );
}

export function renamedDefines(defines: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(defines).map(([name, value]) => [isSourcePath(name) ? OWN_SOURCE_PATH : name, value]),
  );
}
