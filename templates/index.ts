import commandLine from "./command-line.json";
import dotnetDesktop from "./dotnet-desktop.json";
import electron from "./electron.json";
import plugIn from "./plug-in.json";
import portable from "./portable.json";
import python from "./python.json";
import qtCpp from "./qt-cpp.json";
import windowsService from "./windows-service.json";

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
