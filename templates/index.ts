import commandLine from "./command-line.json" with { type: "json" };
import dotnetDesktop from "./dotnet-desktop.json" with { type: "json" };
import electron from "./electron.json" with { type: "json" };
import plugIn from "./plug-in.json" with { type: "json" };
import portable from "./portable.json" with { type: "json" };
import python from "./python.json" with { type: "json" };
import qtCpp from "./qt-cpp.json" with { type: "json" };
import windowsService from "./windows-service.json" with { type: "json" };

/** By name, in the gallery's order. Read each with `parseTemplate`. */
export const SHIPPED_TEMPLATES: Record<string, unknown> = {
  electron,
  "dotnet-desktop": dotnetDesktop,
  "qt-cpp": qtCpp,
  python,
  "command-line": commandLine,
  "windows-service": windowsService,
  "plug-in": plugIn,
  portable,
};
