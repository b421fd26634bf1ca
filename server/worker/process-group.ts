import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

/** Ends a process that leads a group, and the encoders that it started. */
export function killProcessGroup(pid: number): void {
  if (process.platform === "win32") {
    spawnSync(`${process.env.SystemRoot}\\System32\\taskkill.exe`, ["/pid", String(pid), "/t", "/f"]);
    return;
  }
  try {
    process.kill(-pid, "SIGKILL");
  } catch (error) {
    // The group has ended already. macOS says EPERM while only zombies are left.
    if (!["ESRCH", "EPERM"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
  }
}

/** The memory of a process and, on Linux, of the rest of the group that it leads. */
export function residentBytes(leader = process.pid): number {
  if (process.platform !== "linux") return process.memoryUsage.rss();
  const kibibytes = processGroupMembers(leader).map((pid) => /^VmRSS:\s*(\d+)/m.exec(readProc(pid, "status")));
  return kibibytes.reduce((sum, match) => sum + Number(match?.[1] ?? 0) * 1024, 0);
}

function processGroupMembers(leader: number): number[] {
  const pids = readdirSync("/proc").map(Number).filter(Number.isInteger);
  return pids.filter((pid) => {
    // After the program's name, which may hold any character, come state, parent and group.
    const stat = readProc(pid, "stat");
    const [state, , group] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return Number(group) === leader && state !== "Z";
  });
}

function readProc(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "latin1");
  } catch {
    return ""; // It ended after it was listed.
  }
}
