import { lowerAscii, toInteger, toText, tryInteger, upperAscii } from "../expression/values";
import { builtin } from "./builtin";

/** Control characters count as blanks, and Unicode spaces do not. */
export function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}

export const TEXT_FUNCTIONS = {
  Int: builtin(["any", "int?"], (_, [value, fallback]) => tryInteger(value) ?? fallback ?? toInteger(value)),
  Str: builtin(["any"], (_, [value]) => toText(value)),
  Len: { ...builtin(["str"], (_, [text]) => text.length), isCheap: true },
  Copy: {
    ...builtin(["str", "int", "int?"], (_, [text, index, count]) => {
      const start = Math.max(Number(index), 1) - 1;
      return text.slice(start, start + Math.max(Number(count ?? text.length), 0));
    }),
    isCheap: true,
  },
  Pos: builtin(["str", "str"], ({ budget }, [part, text]) => {
    budget.spend((part.length * text.length) / 4096);
    return part === "" ? 0 : text.indexOf(part) + 1;
  }),
  RPos: builtin(["str", "str"], ({ budget }, [part, text]) => {
    budget.spend((part.length * text.length) / 256);
    return text.lastIndexOf(part) + 1;
  }),
  LowerCase: builtin(["str"], (_, [text]) => lowerAscii(text)),
  UpperCase: builtin(["str"], (_, [text]) => upperAscii(text)),
  Trim: builtin(["str"], (_, [text]) => trim(text)),
  StringChange: builtin(["str", "str", "str"], ({ budget }, [text, from, to]) => {
    if (from === "") return text;
    const parts = text.split(from);
    budget.allocate(text.length + (parts.length - 1) * (to.length - from.length));
    return parts.join(to);
  }),
  AddQuotes: builtin(["str"], (_, [written]) => {
    const text = trim(written);
    return text.includes(" ") && !(text.startsWith('"') && text.endsWith('"')) ? `"${text}"` : text;
  }),
};
