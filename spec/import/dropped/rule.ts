import type { TextChange } from "../../code/text-change";

/** Something that earlier versions of Inno Setup took and 6.4 does not. */
export type DroppedRule = {
  message: string;
  title: string;
  /**
   * `live` is the text with spaces in place of comments and of all else that the rule is not about. `code` is all of the
   * project's Pascal.
   */
  changes(live: string, code: string): TextChange[];
};

/** `by` may name the pattern's groups as `$1` to `$9`. */
export function replacing(pattern: RegExp, by: string): DroppedRule["changes"] {
  return (live) =>
    Array.from(live.matchAll(pattern), (match) => ({
      start: match.index,
      end: match.index + match[0].length,
      text: by.replace(/\$(\d)/g, (_, group: string) => match[Number(group)] ?? ""),
    }));
}
