const WIDTH = 110;

// Strings are matched so that they are passed over. A new line starts with a word, so never with a tag or a directive.
const JOINTS = /'[^']*'|[([]|[)\]]|(?<=\S) (?=(?:and|or) )|(?<= then) (?=[a-z])/gi;

/** The blanks at which a line is best broken: the one after `then`, or those before its outermost operators. */
function breaksIn(line: string): number[] {
  let depth = 0;
  const joints = Array.from(line.matchAll(JOINTS)).flatMap(({ 0: token, index }) => {
    depth += Number(/^[([]/.test(token)) - Number(/^[)\]]/.test(token));
    return token === " " ? { index, depth: line.endsWith(" then", index) ? Number.NEGATIVE_INFINITY : depth } : [];
  });
  const outermost = joints.reduce((least, joint) => Math.min(least, joint.depth), Number.POSITIVE_INFINITY);
  return joints.filter((joint) => joint.depth === outermost).map(({ index }) => index);
}

function wrap(line: string): string[] {
  const breaks = line.length > WIDTH && !/^\s*\/\/|\{#/.test(line) ? breaksIn(line) : [];
  if (breaks.length === 0) return [line];
  const indent = " ".repeat(line.search(/\S/) + 2);
  const rest = breaks.map((start, index) => indent + line.slice(start + 1, breaks[index + 1]));
  return [line.slice(0, breaks[0]), ...rest].flatMap(wrap);
}

/** Breaks the long conditions in generated Pascal. */
export function wrapLines(text: string): string {
  return text.split("\n").flatMap(wrap).join("\n");
}
