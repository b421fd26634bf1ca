import { copyFileSync, mkdirSync, unlinkSync, writeFileSync } from "node:fs";
import { HostError, type Machine } from "@/compiler/host/host";
import { systemReason } from "./read-range";
import { readRegistry } from "./read-registry";
import { runProgram } from "./run-program";

type MachineOptions = {
  /** Turns a host's path into one for the file system. */
  locate(path: string): string;
  /** Called whenever files may have come or gone. */
  onChange(): void;
  allowExec: boolean;
};

/** This machine, for the scripts of its own user. */
export function createMachine({ locate, onChange, allowExec }: MachineOptions): Machine {
  function change(action: () => void): boolean {
    try {
      action();
      return true;
    } catch (error) {
      if (error instanceof HostError || systemReason(error)) return false;
      throw error;
    } finally {
      onChange();
    }
  }

  const run: Machine["run"] = (call) => {
    try {
      return runProgram(call, locate);
    } finally {
      onChange();
    }
  };

  return {
    environment,
    zoneOffset: (time) => -new Date(time).getTimezoneOffset() * 60_000,
    registry: readRegistry,
    write: (path, bytes) => change(() => writeFileSync(locate(path), bytes)),
    copy: (from, to) => change(() => copyFileSync(locate(from), locate(to))),
    makeFolder: (path) => change(() => mkdirSync(locate(path), { recursive: true })),
    remove: (path) => change(() => unlinkSync(locate(path))),
    run: allowExec ? run : undefined,
  };
}

/** Windows ignores the case of these names, so scripts do too. */
function environment(name: string): string | undefined {
  const names = Object.keys(process.env);
  const found = names.includes(name) ? name : names.find((known) => known.toUpperCase() === name.toUpperCase());
  return found && process.env[found];
}
