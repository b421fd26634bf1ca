import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type { RegistryQuery } from "@/compiler/host/host";

/** Other systems than Windows have an empty registry. */
export function readRegistry({ root, key, name, is64Bit }: RegistryQuery): string | bigint | undefined {
  if (process.platform !== "win32") return undefined;
  const program = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "reg.exe");
  const path = `${root}\\${key.replace(/^\\|\\$/g, "")}`;
  const switches = [...(name ? ["/v", name] : ["/ve"]), is64Bit ? "/reg:64" : "/reg:32"];
  const { status, stdout } = spawnSync(program, ["query", path, ...switches], { encoding: "utf8", windowsHide: true });
  return status === 0 ? parseQueryOutput(stdout) : undefined;
}

/** Reads the value that `reg query` printed, if it is text or a 32-bit number. */
export function parseQueryOutput(output: string): string | bigint | undefined {
  const [, type, data = ""] = / {4}(REG_[A-Z_]+)(?: {4}(.*))?$/m.exec(output) ?? [];
  if (type === "REG_DWORD") return BigInt.asIntN(32, BigInt(data));
  return type === "REG_SZ" || type === "REG_EXPAND_SZ" ? data : undefined;
}
