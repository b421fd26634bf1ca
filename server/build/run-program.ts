import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import type { ProgramCall, ProgramResult } from "@/compiler/host/host";
import { MAX_SCRIPT_BYTES } from "@/compiler/limits";

const FILE_NOT_FOUND = 2;
const NOT_STARTED: ProgramResult = { started: false, exitCode: FILE_NOT_FOUND, output: "" };

/** Runs a program without a shell, as Windows would from a command line. */
export function runProgram(call: ProgramCall, locate: (path: string) => string): ProgramResult {
  const words = splitCommandLine(call.parameters);
  const name = (call.program ?? words.shift() ?? "").replace(/^"(.*)"$/, "$1");
  const hasFolder = /[\\/]/.test(name);
  const program = hasFolder ? locate(name) : name;
  if (name === "" || `${name}${call.parameters}`.includes("\0") || (hasFolder && !existsSync(program)))
    return NOT_STARTED;
  const isWindows = process.platform === "win32";
  // Windows runs batch files only through its command interpreter.
  const shell = isWindows && /\.(?:bat|cmd)$/i.test(program);
  const verbatim = isWindows && call.program !== undefined;
  const options = {
    cwd: call.folder === undefined ? (hasFolder ? dirname(program) : undefined) : locate(call.folder),
    shell,
    windowsHide: true,
    windowsVerbatimArguments: verbatim,
    argv0: verbatim && !shell ? `"${program}"` : undefined,
  };
  const [file, args] = [shell ? `"${program}"` : program, verbatim ? [call.parameters] : words];
  if (!call.wait) {
    const child = spawn(file, args, { ...options, stdio: "ignore", detached: true });
    // A failure to start shows in the missing process id.
    child.on("error", () => undefined).unref();
    return child.pid === undefined ? NOT_STARTED : { started: true, exitCode: 0, output: "" };
  }
  const { pid, status, stdout, stderr } = spawnSync(file, args, {
    ...options,
    encoding: "utf8",
    maxBuffer: MAX_SCRIPT_BYTES,
  });
  return pid && stdout !== null
    ? { started: true, exitCode: status ?? -1, output: `${stdout}\n${stderr}` }
    : NOT_STARTED;
}

/** Blanks part the words, quotes group them, and a backslash is special only before a quote. */
export function splitCommandLine(line: string): string[] {
  const words = line.match(/(?:\\\\|\\"|"(?:\\\\|\\"|[^"])*"?|[^\s"])+/g) ?? [];
  return words.map((word) =>
    word.replace(/(\\*)"/g, (_, slashes: string) => "\\".repeat(slashes.length >> 1) + '"'.repeat(slashes.length % 2)),
  );
}
