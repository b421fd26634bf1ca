import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { CompilerHost } from "@/compiler/host/host";
import { packageRoot } from "../startup/package-root";
import { createDiskHost } from "./disk-host";

// Next's bundler would answer `createRequire(import.meta.url).resolve` with a module's number.
function findPackageFile(name: string): string {
  return createRequire(join(packageRoot(), "package.json")).resolve(name);
}

/** The files of the official engine, which `compiler:` paths name. */
export function createEngineHost(): CompilerHost {
  const folder = join(dirname(findPackageFile("innosetup/package.json")), "bin");
  return createDiskHost({ base: folder, sandbox: folder });
}
