import type { Problems } from "../../diagnostics/problems";
import { SECTION_NAMES } from "../../engine/entry-sections";
import { LATER_SECTIONS } from "../../engine/later-versions";
import { type Phrase, partOf, type SourceLine, trimmedPhrase } from "../../source/source-line";
import { needsLaterVersion } from "../later-feature";

export type Sections = {
  /** The lines of all sections with this name, without blank lines and comments, except in [Code]. */
  lines(name: string): SourceLine[];
  /** The name in the first tag of this section. */
  tag(name: string): Phrase | undefined;
};

export function splitSections(lines: SourceLine[], problems: Problems): Sections {
  const sections = new Map<string, { tag: Phrase; lines: SourceLine[] }>();
  let current: { tag: Phrase; lines: SourceLine[] } | undefined;
  for (const line of lines) {
    const content = trimmedPhrase(line);
    if ((content.text === "" || content.text.startsWith(";")) && !(current && current === sections.get("code")))
      continue;
    if (!content.text.startsWith("[")) {
      if (current) current.lines.push(line);
      else
        problems.error("outside-section", content, "This line is in no section. Put a tag such as [Setup] above it.");
      continue;
    }
    if (!/^\[[^\]]+\]$/.test(content.text)) {
      problems.error("invalid-section-tag", content, "A section tag is a name in brackets, alone on its line.");
      current = { tag: content, lines: [] };
      continue;
    }
    const tag = partOf(content, 1, content.text.length - 1);
    const key = tag.text.toLowerCase();
    if (key.startsWith("/")) {
      if (key.slice(1) !== current?.tag.text.toLowerCase()) {
        problems.error("unmatched-end-tag", tag, `${content.text} does not end the section that is open.`);
      }
      current = undefined;
      continue;
    }
    const version = LATER_SECTIONS.get(key);
    if (version)
      problems.warning("needs-later-version", tag, `${needsLaterVersion(content.text, version)} It is ignored.`);
    else if (!SECTION_NAMES.some((name) => name.toLowerCase() === key)) {
      problems.unknown(
        "unknown-section",
        tag,
        `${content.text} is no section, and is ignored.`,
        SECTION_NAMES,
        "warning",
      );
    }
    current = sections.get(key) ?? { tag, lines: [] };
    sections.set(key, current);
  }
  return {
    lines: (name) => sections.get(name.toLowerCase())?.lines ?? [],
    tag: (name) => sections.get(name.toLowerCase())?.tag,
  };
}
