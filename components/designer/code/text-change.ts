export type TextChange = { start: number; end: number; text: string };

/** The one stretch of `before` to replace, so that the caret, marks and folds around it stay. */
export function changeBetween(before: string, after: string): TextChange | undefined {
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
