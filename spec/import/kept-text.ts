import { splitPath } from "@/compiler/host/paths";
import type { ScriptTextEntry } from "../kinds/script-text";
import {
  closesBlock,
  isBlank,
  isComment,
  isContent,
  isScriptSection,
  opensBlock,
  type ScriptLine,
  tagOf,
} from "./script-line";

const SAYS_NOTHING = /^(define|undef|(re)?dim|if\w*|el\w+|endif|pragma|error)$/;

function isTag({ text }: ScriptLine): boolean {
  return tagOf(text) !== undefined;
}

function nameOf(lines: readonly ScriptLine[], script: string): string {
  const first = lines.find((line) => !isBlank(line) && !isComment(line) && !isTag(line));
  if (!first) return "Comment";
  if (first.file !== script) return `From ${splitPath(first.file).name}`;
  const text = first.text
    .trim()
    .replace(/[\p{Cc}{}]/gu, " ")
    .replace(/\s+/g, " ");
  return text.length > 40 ? `${[...text].slice(0, 39).join("")}…` : text;
}

/** A tag in a block may be skipped, and what follows is then still in the first section. */
function beforeCertainTag(lines: readonly ScriptLine[]): ScriptLine[] {
  let depth = 0;
  const end = lines.findIndex((line) => {
    depth += Number(opensBlock(line)) - Number(closesBlock(line));
    return depth === 0 && isTag(line);
  });
  return lines.slice(0, end < 0 ? undefined : end);
}

/** The entry for a run of lines that stay text. The tags and blank lines around it are the printer's job. */
export function keptText(
  run: readonly ScriptLine[],
  script: string,
  isAfterCode: boolean,
): Omit<ScriptTextEntry, "after"> | undefined {
  // Blank lines alone make the compiler write code.
  const matters = (line: ScriptLine): boolean => !isTag(line) && (line.section === "Code" || !isBlank(line));
  const lines = run.slice(run.findIndex(matters), run.findLastIndex(matters) + 1);
  const [first] = lines;
  if (!first) return undefined;
  const text = lines.map(({ written }) => written).join("\n");
  const name = nameOf(lines, script);
  const opening = beforeCertainTag(lines);
  const needsSection = opening.some((line) =>
    line.directive ? !SAYS_NOTHING.test(line.directive.name) : isContent(line),
  );
  const isForPreprocessor = !needsSection && !isAfterCode && opening.some(({ directive }) => directive);
  if (first.section === "Code") return { name, section: "Code", text };
  if (isScriptSection(first.section)) return { name, section: isForPreprocessor ? "" : first.section, text };
  return { name, section: "", text: first.section ? `[${first.section}]\n${text}` : text };
}
