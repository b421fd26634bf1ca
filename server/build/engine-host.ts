import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { CompilerHost } from "@/compiler/host/host";
import { createDiskHost } from "./disk-host";

/** The files of the official engine, which `compiler:` paths name. */
export function createEngineHost(): CompilerHost {
  const folder = join(dirname(createRequire(import.meta.url).resolve("innosetup/package.json")), "bin");
  return createDiskHost({ base: folder, sandbox: folder });
}
