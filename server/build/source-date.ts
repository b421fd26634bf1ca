import type { CompilerHost, HostEntry } from "@/compiler/host/host";

/** A host as a reproducible build sees it: no file is newer than `time`, and local time is UTC. */
export function asOf(host: CompilerHost, time: number | undefined): CompilerHost {
  if (time === undefined) return host;
  const clamped = (entry: HostEntry): HostEntry => ({ ...entry, modified: Math.min(entry.modified, time) });
  return {
    read: (path, offset, length) => host.read(path, offset, length),
    absolute: host.absolute?.bind(host),
    machine: host.machine && { ...host.machine, zoneOffset: () => 0 },
    list: (folder) => host.list(folder).map(clamped),
    stat(path) {
      const entry = host.stat(path);
      return entry && clamped(entry);
    },
  };
}
