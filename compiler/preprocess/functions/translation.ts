import { spanAt } from "../../diagnostics/problems";
import { generatedText } from "../../source/source-line";
import { upperAscii } from "../expression/values";
import { FatalFailure, scriptError } from "../failure";
import type { Output } from "../output";
import { builtin, procedure } from "./builtin";
import { trim } from "./text";

const FIND = { where: 3, sensitive: 4, or: 8, not: 16, trim: 32 };
const NOT_FOUND = -2;

/** Finds a directive in [Setup], or else the line of the first [Setup] tag. */
function findSetting(output: Output, name: string): { index?: number; value?: string; tag?: number } {
  const wanted = upperAscii(name);
  let [isInSetup, tag]: [boolean, number?] = [false];
  for (const [index, written] of output.texts()) {
    const text = trim(written);
    if (text.startsWith("[")) {
      isInSetup = text.toUpperCase() === "[SETUP]";
      if (isInSetup) tag ??= index;
    } else if (isInSetup) {
      const equals = text.indexOf("=");
      if (equals >= 0 && upperAscii(trim(text.slice(0, equals))) === wanted)
        return { index, value: trim(text.slice(equals + 1)) };
    }
  }
  return { tag };
}

function lineTest(wanted: string, flags: number): (line: string) => boolean {
  const fold = (text: string): string => (flags & FIND.sensitive ? text : text.toLowerCase());
  const part = fold(wanted);
  const method = ([undefined, "startsWith", "endsWith", "includes"] as const)[flags & FIND.where];
  return (line) => (method ? fold(line)[method](part) : fold(line) === part) !== Boolean(flags & FIND.not);
}

/** Functions that look at or change the lines made so far, and those that speak to the author. */
export const TRANSLATION_FUNCTIONS = {
  SetupSetting: builtin(["str"], ({ main }, [name]) => findSetting(main.output, name).value ?? ""),
  SetSetupSetting: procedure(["str", "str"], ({ main: { output }, report }, [name, value]) => {
    const span = spanAt(report.here);
    const line = generatedText(`${name}=${value}`, span);
    const { index, tag } = findSetting(output, name);
    if (index === undefined && tag === undefined) output.insert(output.lines.length, generatedText("[Setup]", span));
    if (index === undefined) output.insert(tag === undefined ? output.lines.length : tag + 1, line);
    else output.replace(index, line);
  }),
  EntryCount: builtin(["str"], ({ main }, [section]) => {
    const wanted = upperAscii(section);
    let [count, isInside] = [0, false];
    for (const [, written] of main.output.texts()) {
      const text = trim(written);
      // The official preprocessor misses a section that directly follows one of the same name.
      if (text.startsWith("[")) isInside = !isInside && upperAscii(text.slice(1, -1)) === wanted;
      else if (isInside && text !== "" && !text.startsWith(";")) count++;
    }
    return count;
  }),
  Find: builtin(["int", "str", "int?", "str?", "int?", "str?", "int?"], ({ main }, [from, ...rest]) => {
    const tests = [0, 2, 4].flatMap((at) => {
      const [text, flags] = [rest[at], Number(BigInt.asUintN(8, BigInt(rest[at + 1] ?? 0)))];
      return typeof text === "string" ? [{ meets: lineTest(text, flags), flags }] : [];
    });
    for (const [index, written] of main.output.texts(Math.max(Number(from), 0))) {
      const line = (tests[0]?.flags ?? 0) & FIND.trim ? trim(written) : written;
      const isFound = tests.reduce(
        (soFar, { meets, flags }, at) => (at > 0 && flags & FIND.or ? soFar || meets(line) : soFar && meets(line)),
        true,
      );
      if (isFound) return index;
    }
    return NOT_FOUND;
  }),
  SaveToFile: procedure(["str"], ({ main, files }, [name]) => {
    if (!files.write(files.resolve(name), main.output.toBytes()))
      throw new FatalFailure("unwritable-file", `"${name}" cannot be written. Does its folder exist?`);
  }),
  Message: procedure(["str"], ({ report }, [text]) => report.notice("script-message", text)),
  Warning: procedure(["str"], ({ report }, [text]) => report.warning("script-warning", text)),
  Error: procedure(["str"], (_, [text]) => {
    throw scriptError(text);
  }),
};
