let wanted: number | undefined;

/** The script view opens at this line, the next time. */
export function wantScriptLine(lineNumber: number): void {
  wanted = lineNumber;
}

export function takeWantedLine(): number | undefined {
  const line = wanted;
  wanted = undefined;
  return line;
}
