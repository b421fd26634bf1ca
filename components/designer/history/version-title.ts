import type { VersionView } from "@/server/services/history/list-versions";

function causeOf({ number, cause, restoredFrom }: VersionView): string {
  if (cause === "restore") return `Restored version ${restoredFrom}`;
  if (cause === "found") return number === 1 ? "Starting point" : "Changes";
  return cause === "files" ? "New files" : "Edits";
}

export function versionTitle(version: VersionView): string {
  return version.name || causeOf(version);
}
