// Signing commands in Inno Setup's notation: $f is the file, $p the parameters, $q a quote and $$ a dollar sign.
import { splitCommandLine } from "../build/run-program";

/** Stands for the file until the line is split, so that no path can break the quoting. */
const FILE = "\0";

export type SignCommand = { words: string[] };

function expand(text: string, parameters: string): string {
  const meanings: Record<string, string> = { f: `"${FILE}"`, p: parameters, q: '"', $: "$" };
  return text.replaceAll(FILE, "").replace(/\$([fpq$])/g, (whole, letter: string) => meanings[letter] ?? whole);
}

/** Undefined unless it names a program, and the file after it. */
export function parseCommand(command: string, parameters = ""): SignCommand | undefined {
  const words = splitCommandLine(expand(command, expand(parameters, "")));
  return words[0] && words.findIndex((word) => word.includes(FILE)) > 0 ? { words } : undefined;
}

export const wordsFor = ({ words }: SignCommand, file: string): string[] =>
  words.map((word) => word.split(FILE).join(file));
