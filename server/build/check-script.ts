import { type CompileOptions, compile } from "@/compiler/compile";
import { type LocatedDiagnostic, locate } from "@/compiler/diagnostics/locate";
import { withEngine } from "@/compiler/host/tree-host";
import { createEngineHost } from "./engine-host";

/** All the problems that show without reading the payload. */
export function checkScript(options: CompileOptions): LocatedDiagnostic[] {
  const { diagnostics, sources } = compile({ ...options, host: withEngine(options.host, createEngineHost()) });
  return locate(diagnostics, sources);
}
