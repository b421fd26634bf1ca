export type TextChange = { start: number; end: number; text: string };

/** The changes must not overlap. */
export function applyTextChanges(text: string, changes: readonly TextChange[]): string {
  return changes
    .toSorted((a, b) => a.start - b.start)
    .reduceRight((result, change) => result.slice(0, change.start) + change.text + result.slice(change.end), text);
}

/** The one stretch of `before` to replace, so that the caret, marks and folds around it stay. */
function changeBetween(before: string, after: string): TextChange | undefined {
  if (before === after) return undefined;
  const shorter = Math.min(before.length, after.length);
  // An editor cannot split a CRLF or a surrogate pair.
  const isInPair = (text: string, offset: number): boolean => /[\r\ud800-\udbff]/.test(text.charAt(offset - 1));
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  if (isInPair(before, head)) head--;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (tail > 0 && (isInPair(before, before.length - tail) || isInPair(after, after.length - tail))) tail--;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

/** The same line by line, if no line comes or goes. So a rename leaves the caret between two of its places alone. */
export function changesBetween(before: string, after: string): TextChange[] {
  const [old = [], fresh = []] = [before, after].map((text) => text.split(/(?<=\n)/));
  const pairs = old.length === fresh.length ? old.map((line, index) => [line, fresh[index]]) : [[before, after]];
  return changesInParts(pairs);
}

/** `pairs` are the consecutive parts of a text, each before and after. */
export function changesInParts(pairs: readonly (string | undefined)[][]): TextChange[] {
  let offset = 0;
  return pairs.flatMap(([from = "", to = ""]) => {
    const [change, start] = [changeBetween(from, to), offset];
    offset += from.length;
    return change ? { ...change, start: start + change.start, end: start + change.end } : [];
  });
}

/** Both edits of a text, if all of one lies above all of the other, with an untouched line between. */
export function mergeTexts(base: string, mine: string, theirs: string): string | undefined {
  const changes = [mine, theirs].flatMap((text) => changeBetween(base, text) ?? []);
  const [upper, lower] = changes.sort((a, b) => a.start - b.start);
  const areApart = upper && lower && /\n[^\n]*\n/.test(base.slice(upper.end, lower.start));
  return areApart ? applyTextChanges(base, changes) : undefined;
}
