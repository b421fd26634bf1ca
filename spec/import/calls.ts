/** `rest` is what follows the first argument, up to the closing bracket. */
export type Call = { name: string; first: string; rest: string; whole: string };

const STRING = `"[^"]*"|'[^']*'`;

function callAt(text: string, start: number, name: string): Call | undefined {
  const open = text.indexOf("(", start) + 1;
  let [depth, comma] = [1, -1];
  for (const { 0: token, index } of text.slice(open).matchAll(new RegExp(`${STRING}|[(),]`, "g"))) {
    if (token === "," && depth === 1 && comma < 0) comma = open + index;
    depth += Number(token === "(") - Number(token === ")");
    if (depth > 0) continue;
    const [close, end] = [open + index, comma < 0 ? open + index : comma];
    return { name, first: text.slice(open, end), rest: text.slice(end, close), whole: text.slice(start, close + 1) };
  }
  return undefined;
}

/** Replaces the calls of some functions in preprocessor text, inner ones first. `names` is a pattern. */
export function replaceCalls(text: string, names: string, change: (call: Call) => string): string {
  const found = [...text.matchAll(new RegExp(`${STRING}|(?<!define\\s+)\\b(${names})\\s*\\(`, "gi"))];
  return found.reduceRight((result, { 1: name, index }) => {
    const call = name ? callAt(result, index, name) : undefined;
    return call ? result.slice(0, index) + change(call) + result.slice(index + call.whole.length) : result;
  }, text);
}

/** The names in preprocessor text, in lower case. */
export function namesIn(text: string): string[] {
  return (text.replace(new RegExp(STRING, "g"), " ").match(/\b[a-z_]\w*/gi) ?? []).map((name) => name.toLowerCase());
}

/** The text of a string literal, if the expression is just that. */
export function literalOf(expression: string): string | undefined {
  const [, double, single] = /^\s*(?:"((?:[^"]|"")*)"|'((?:[^']|'')*)')\s*$/.exec(expression) ?? [];
  return double?.replaceAll('""', '"') ?? single?.replaceAll("''", "'");
}
