import type { PayloadListing } from "./payload";
import type { PayloadFault, PayloadLimits } from "./payload-upload";

export function totalSize(files: readonly { size: number }[]): number {
  return files.reduce((sum, { size }) => sum + size, 0);
}

export function findLimitFaults({ files, emptyFolders }: PayloadListing, limits: PayloadLimits): PayloadFault[] {
  const faults: PayloadFault[] = [];
  const count = files.length + emptyFolders.length;
  if (count > limits.payloadFiles) faults.push({ path: "", cause: tooManyFiles(count, limits) });
  const bytes = totalSize(files);
  if (bytes > limits.payloadBytes) {
    const largest = files.reduce((a, b) => (b.size > a.size ? b : a));
    const total = `the files add up to ${formatSize(bytes)}, over the limit of ${formatSize(limits.payloadBytes)}`;
    faults.push({ path: "", cause: `${total}; the largest is "${largest.path}" with ${formatSize(largest.size)}` });
  }
  return faults;
}

export function tooManyFiles(count: number, { payloadFiles }: PayloadLimits): string {
  return `there are ${count.toLocaleString("en")} files, over the limit of ${payloadFiles.toLocaleString("en")}`;
}

export function formatSize(bytes: number): string {
  const units = ["bytes", "KiB", "MiB", "GiB", "TiB"];
  const power = Math.min(units.length - 1, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${(bytes / 1024 ** power).toLocaleString("en", { maximumFractionDigits: 2 })} ${units[power]}`;
}
