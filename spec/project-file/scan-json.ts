export class JsonFault extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

const MAX_DEPTH = 200;
const SCALAR = /-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?|true|false|null/y;

/**
 * Where each value stands in a JSON text, by its path with slashes. `JSON.parse` tells no place for most faults, and
 * lets the last of two equal keys win, which a bad merge in git easily leaves behind.
 */
export function scanJson(text: string): Map<string, number> {
  const places = new Map<string, number>();
  let at = 0;
  function take(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  }
  const skipSpace = (): boolean => take(/[ \t\r\n]*/y);
  function expected(what: string): never {
    if (/^(<{7}|={7}|>{7})/.test(text.slice(at, at + 7))) throw new JsonFault("a merge conflict is not resolved", at);
    if (/^\/[/*]/.test(text.slice(at, at + 2))) throw new JsonFault("it cannot hold comments", at);
    const found = JSON.stringify(/^(\w+|.)/su.exec(text.slice(at, at + 20))?.[0]);
    throw new JsonFault(
      at < text.length ? `expected ${what}, found ${found}` : `the file ends where ${what} should follow`,
      at,
    );
  }
  function scanString(): string {
    const start = at;
    if (!take(/"/y)) expected("a name in double quotes");
    while (take(/[ !#-[\]-\uffff]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y));
    if (text[at] === "\\") throw new JsonFault("a backslash in a text is written twice", at);
    if (!take(/"/y)) expected("the closing quote");
    return JSON.parse(text.slice(start, at));
  }
  function scanValue(path: string, depth: number): void {
    skipSpace();
    if (depth > MAX_DEPTH) throw new JsonFault("it is nested too deeply", at);
    const close = { "{": "}", "[": "]" }[text.charAt(at)];
    if (text[at] === '"') scanString();
    else if (close) scanMembers(path, depth, close);
    else if (!take(SCALAR)) expected("a value");
    skipSpace();
  }
  function scanMembers(path: string, depth: number, close: string): void {
    at++;
    skipSpace();
    for (let index = 0; text[at] !== close; index++) {
      if (index > 0 && !take(/,[ \t\r\n]*/y)) expected(`a comma or "${close}"`);
      if (text[at] === close) throw new JsonFault("the last item has a comma after it", text.lastIndexOf(",", at));
      const start = at;
      const name = close === "}" ? scanString() : String(index);
      if (places.has(`${path}/${name}`)) throw new JsonFault(`"${name}" is set twice`, start);
      places.set(`${path}/${name}`, start);
      if (close === "}" && !take(/[ \t\r\n]*:/y)) expected("a colon");
      scanValue(`${path}/${name}`, depth + 1);
    }
    at++;
  }
  scanValue("", 0);
  if (at < text.length) expected("the end of the file");
  return places;
}
