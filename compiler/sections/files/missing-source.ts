import { nearestName } from "../../diagnostics/problems";
import { CONSTANTS, RENAMED_CONSTANTS } from "../../engine/constants";
import { splitPath } from "../../host/paths";
import { hasWildcard } from "../../host/wildcards";
import { spanOf, trimmedPhrase } from "../../source/source-line";
import { type Context, sourcePath } from "../context";
import type { FilesEntry } from "./checks";

/** Says why an entry's Source matches nothing, unless the entry allows for that. */
export function reportNoMatch(context: Context, entry: FilesEntry): void {
  const { values, flags, at } = entry;
  const constant = /^\{(\w+)\}/.exec(values.Source)?.[1] ?? "";
  if (CONSTANTS.includes(constant) || RENAMED_CONSTANTS.has(constant)) reportConstant(context, entry, constant);
  else if (!flags.has("skipifsourcedoesntexist")) {
    context.problems.error("missing-source", at("Source"), explain(context, sourcePath(context, values.Source)));
  }
}

function explain({ host }: Context, path: string): string {
  const { folder, name } = splitPath(path);
  if (host.stat(path)?.isFolder) return `"${path}" is a folder. Add \\* to the path, and the flag recursesubdirs.`;
  if (hasWildcard(folder)) return `No file matches "${path}". A wildcard can only stand after the last backslash.`;
  if (hasWildcard(name)) return `No file matches "${path}".`;
  const siblings = host.list(folder).map((entry) => entry.name);
  const nearest = nearestName(name, siblings);
  return `The file "${path}" does not exist.${nearest && nearest !== name ? ` Did you mean "${nearest}"?` : ""}`;
}

function reportConstant({ problems }: Context, { flags, at }: FilesEntry, constant: string): void {
  const lastFlag = [...flags.values()].at(-1);
  const anchor = lastFlag ?? trimmedPhrase(at("Source").line);
  const { file, end } = spanOf(anchor);
  const replacement = lastFlag ? " external" : `${anchor.text.endsWith(";") ? "" : ";"} Flags: external`;
  problems.all.push({
    code: "source-needs-external",
    severity: flags.has("skipifsourcedoesntexist") ? "warning" : "error",
    message:
      `{${constant}} is known only on the user's computer. Add the flag external to copy the file from there, ` +
      "or give its path from the script's folder to put it in the installer.",
    span: spanOf(at("Source")),
    fix: { title: "Add the flag external", span: { file, start: end, end }, replacement },
  });
}
