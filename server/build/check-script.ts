import { type CompileOptions, compile } from "@/compiler/compile";
import { type LocatedDiagnostic, locate } from "@/compiler/diagnostics/locate";
import { withEngine } from "@/compiler/host/tree-host";
import { createEngineHost } from "./engine-host";

/** All the problems that show without reading the payload, or knowing of a key. */
export function checkScript(options: CompileOptions): LocatedDiagnostic[] {
  const { diagnostics, sources } = compile({
    canSign: true,
    ...options,
    host: withEngine(options.host, createEngineHost()),
  });
  return locate(diagnostics, sources);
}
