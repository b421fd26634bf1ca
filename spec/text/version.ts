const MAX_PART = 65535;

export type FileVersion = { text: string; isFaithful: boolean };

/**
 * The four numbers that Windows shows as a file's version, taken from a version in any style.
 * In `git describe` output, the count of commits since the tag is the fourth.
 */
export function toFileVersion(version: string): FileVersion {
  const match = /(?<dotted>\d+(?:\.\d+){0,3})(?:-(?<commits>\d+)-g[0-9a-f]{4,})?/i.exec(version)?.groups;
  const parts = match?.dotted?.split(".").map(Number) ?? [];
  const padded = [parts[0] ?? 0, parts[1] ?? 0, parts[2] ?? 0, parts[3] ?? Number(match?.commits ?? 0)];
  return {
    text: padded.map((part) => Math.min(part, MAX_PART)).join("."),
    isFaithful: parts.length > 0 && padded.every((part) => part <= MAX_PART),
  };
}
