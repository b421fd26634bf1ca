import { applyEdits, type Spec } from "@/spec";
import { parseTemplate } from "@/spec/templates/document";
import { type Answer, askedField, instantiate } from "@/spec/templates/questions";
import { SHIPPED_TEMPLATES } from ".";

/** The files of a typical build of each kind. The first is its main program, if it is an .exe. */
export const TYPICAL_FILES: Record<string, string[]> = {
  electron: ["tool.exe", "resources/app.asar", "resources/elevate.exe", "locales/en-US.pak", "ffmpeg.dll", "debug.log"],
  "dotnet-desktop": ["tool.exe", "tool.dll", "tool.pdb", "tool.deps.json", "tool.runtimeconfig.json"],
  "qt-cpp": ["tool.exe", "tool.pdb", "Qt6Core.dll", "Qt6Gui.dll", "platforms/qwindows.dll", "vc_redist.x64.exe"],
  python: ["tool.exe", "_internal/base_library.zip", "_internal/python312.dll", "_internal/PySide6/Qt6Gui.dll"],
  "command-line": ["bin/tool.exe", "bin/tool.pdb", "LICENSE"],
  "windows-service": ["tool.exe", "appsettings.json", "Microsoft.Extensions.Hosting.WindowsServices.dll"],
  "plug-in": ["Tool.dll", "Tool.pdb", "presets/warm.json"],
  portable: ["tool.exe", "portable.txt", "languages/de.lng"],
};

/** Answers that switch on all that each template can do, by the id of the entry and the field that they fill. */
export const FULL_ANSWERS: Record<string, Answer> = {
  "extensions.value": ".toolnotes",
  "protocol.value": "toolnotes",
  "data-folder.value": "Tool",
  "default-port.value": "8080",
  "service.arguments": "--port {var:Port}",
  "host-name.value": "Big Editor",
  "host-program.value": "editor.exe",
};

/** A project from a shipped template, as it is once its typical files are dropped. */
export function projectFrom(name: string, given: Record<string, Answer>, product = {}): Spec {
  const document = parseTemplate(SHIPPED_TEMPLATES[name]);
  const answers = document.questions.map(
    ({ field }) =>
      given[`${"id" in field ? field.id : field.section}.${field.name}`] ??
      askedField(document.spec, field)?.proposed ??
      "",
  );
  const mainProgram = TYPICAL_FILES[name]?.find((path, index) => index === 0 && path.endsWith(".exe")) ?? "";
  const values = { name: "Tool", version: "1.2.0", publisher: "Acme", mainProgram, ...product };
  const spec = instantiate(document, answers, "{8F1C6A52-0D3B-4E7A-9C41-5B2D7E9F0A13}");
  return applyEdits(spec, [{ type: "set", section: "product", values }]);
}
