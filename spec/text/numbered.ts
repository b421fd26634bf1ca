/** `stem` if it is free, else the first that is of `stem` with 2, 3 and so on after `gap`. */
export function numberedIfTaken(stem: string, isTaken: (name: string) => boolean, gap = ""): string {
  let name = stem;
  for (let number = 2; isTaken(name); number++) name = `${stem}${gap}${number}`;
  return name;
}
