import type { Place, Problems } from "../diagnostics/problems";
import { ENGINE_VERSION } from "../engine/header";

export function needsLaterVersion(feature: string, version: string): string {
  return `${feature} needs Inno Setup ${version} or later, and Setupsmith builds with ${ENGINE_VERSION}.`;
}

/** Reports a feature of a later engine, if `version` says that it is one. */
export function refuseIfLater(problems: Problems, place: Place, feature: string, version: string | undefined): boolean {
  if (version) problems.error("needs-later-version", place, needsLaterVersion(feature, version));
  return version !== undefined;
}
