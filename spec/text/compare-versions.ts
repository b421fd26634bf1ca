import { lowerAscii } from "@/compiler/source/lower-ascii";

// The twin of `version.pas`.

export type Order = -1 | 0 | 1;

function orderOf<T>(a: T, b: T): Order {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

function bare(version: string): string {
  return lowerAscii(version.replace(/^[\0- ]*v?|\+.*/gis, ""));
}

function partsOf(version: string): { numbers: string[]; commits: string; words: string[] } {
  const [, dotted = "", suffix = ""] = /^((?:\d+\.?)*)(.*)$/s.exec(bare(version)) ?? [];
  const commits = /^-(\d+)-g/.exec(suffix)?.[1];
  const words = commits ? [] : (suffix.match(/\d+|[a-z]+/g) ?? []);
  return { numbers: dotted.split("."), commits: commits ?? "", words };
}

function compareDigits(a: string, b: string): Order {
  return orderOf(BigInt(a), BigInt(b));
}

function compareWords(a: string, b: string): Order {
  return /^\d/.test(a) && /^\d/.test(b) ? compareDigits(a, b) : orderOf(a, b);
}

function compareLists(a: string[], b: string[], compare: (a: string, b: string) => Order): Order {
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const order = compare(a[index] ?? "", b[index] ?? "");
    if (order !== 0) return order;
  }
  return 0;
}

export function isVersion(text: string): boolean {
  return /^\d/.test(bare(text));
}

/** -1 if `a` is older than `b`, 1 if it is newer, else 0. 1.2 is v1.2.0, and 1.2-rc1 comes before it. */
export function compareVersions(a: string, b: string): Order {
  const [left, right] = [partsOf(a), partsOf(b)];
  return (
    compareLists(left.numbers, right.numbers, compareDigits) ||
    compareDigits(left.commits, right.commits) ||
    orderOf(left.words.length === 0, right.words.length === 0) ||
    compareLists(left.words, right.words, compareWords)
  );
}
