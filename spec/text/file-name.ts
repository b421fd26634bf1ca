import { windowsNameFault } from "../windows-names";

const MAX_LENGTH = 100;

/** The nearest name that Windows can hold, for folders and files that are named after the product. */
export function toFileName(text: string): string {
  const words = text.replace(/["*?<>]/g, "").replace(/[\\/:|\p{Cc}\s]+/gu, " ");
  const name = Array.from(words)
    .slice(0, MAX_LENGTH)
    .join("")
    .replace(/[. ]+$/, "")
    .trim();
  if (name === "") return "Program";
  return windowsNameFault(name) ? `_${name}` : name;
}
