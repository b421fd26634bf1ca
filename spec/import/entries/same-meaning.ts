// Where two ways of writing a line give the same row in the installer's tables.
import { lowerAscii } from "@/compiler/source/lower-ascii";
import { membersOf } from "../../written/entry-tables";
import type { WrittenLine } from "./written-line";

const IMPLIED: Record<string, string> = {
  DestDir: "{tmp}",
  ValueType: "none",
  IconIndex: "0",
  ExtraDiskSpaceRequired: "0",
};

function meaningOf({ table }: WrittenLine, name: string, written: string | undefined): unknown {
  // An INI entry without String writes nothing, and one with an empty String writes that.
  if (name === "String") return written ?? null;
  const text = written || (IMPLIED[name] ?? "");
  if (name === "Types") return membersOf(text.toLowerCase());
  if (name === "Components" || name === "Tasks") return text.trim().replaceAll("/", "\\");
  if (name === "Name" && table.name === "Types") return lowerAscii(text);
  return (text !== "" && table.parameters[name]?.kind.parse(text)) || text;
}

export function isSameParameter(
  line: WrittenLine,
  name: string,
  a: string | undefined,
  b: string | undefined,
): boolean {
  return a === b || JSON.stringify(meaningOf(line, name, a)) === JSON.stringify(meaningOf(line, name, b));
}

/** A line's flags without those that only say what holds anyway. */
export function tellingFlags(line: WrittenLine): string[] {
  const implied = [
    line.has("shellexec") ? "nowait" : "waituntilterminated",
    line.has("postinstall") ? "runasoriginaluser" : "runascurrentuser",
  ];
  return line.flags.filter((flag) => !implied.includes(flag));
}
