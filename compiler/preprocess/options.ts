/** What #pragma and the command line can set. An option is on if its lower-case letter is in the set. */
export type Options = {
  /** c: pass the result to the compiler; e: keep empty lines. */
  general: Set<string>;
  /** b, m: short-circuit Boolean and multiplying operators; p: Pascal strings; u: allow undeclared names. */
  parser: ParserOptions;
  inlineStart: string;
  inlineEnd: string;
  spanSymbol: string;
  /** Folders, parted by semicolons. */
  includePath: string;
};

/** Never changed in place, since each macro keeps the set that it was defined under. */
export type ParserOptions = ReadonlySet<string>;

export function switched(options: ReadonlySet<string>, letter: string, isOn: boolean): Set<string> {
  const result = new Set(options);
  if (isOn) result.add(letter.toLowerCase());
  else result.delete(letter.toLowerCase());
  return result;
}

/** The defaults of ISCC, changed by its switches, such as `/$e+`, `/pb-`, `/{#<%` and `/}%>`. Others change nothing. */
export function initialOptions(switches: readonly string[], includePath: string): Options {
  const options: Options = {
    general: new Set("c"),
    parser: new Set("bp"),
    inlineStart: "{#",
    inlineEnd: "}",
    spanSymbol: "",
    includePath,
  };
  for (const text of switches) {
    const [, group, letter = "", sign] = /^[/-]([$p])([a-z])([+-])$/i.exec(text) ?? [];
    if (group === "$") options.general = switched(options.general, letter, sign === "+");
    else if (group) options.parser = switched(options.parser, letter, sign === "+");
    options.inlineStart = /^[/-]\{#(.+)/.exec(text)?.[1] ?? options.inlineStart;
    options.inlineEnd = /^[/-]\}(.+)/.exec(text)?.[1] ?? options.inlineEnd;
  }
  return options;
}
