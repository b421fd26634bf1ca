import { type Code, pascal } from "../../pascal/code";
import { escapedCode } from "../../pascal/escaped-code";
import { markConstants } from "../../text/marked-constants";

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_.:-]*`;
const TEST = String.raw`(@?${NAME}|\.|text\(\))\s*=\s*(?:'([^']*)'|"([^"]*)")`;
const TESTS = String.raw`\[\s*${TEST}(?:\s+and\s+${TEST})*\s*\]`;
const STEP = String.raw`/(?!text\(\))(?<name>${NAME})(?<tests>(?:${TESTS})*)(?<position>\[[1-9]\d*\])?`;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };

/** `elements` is a template in the form that `xml-path.pas` reads. `detail` is `/@name`, `/text()` or nothing. */
export type XmlPath = { elements: string; detail: string; endsWithPosition: boolean };

/** Nothing for what lies outside the part of XPath that Setup knows. */
export function parseXmlPath(source: string): XmlPath | undefined {
  const { marked: text, toTemplate } = markConstants(source.trim());
  const start = text.startsWith("//") ? "/" : "";
  const path = text.startsWith("/") ? text.slice(start.length) : `/${text}`;
  const steps = [...path.matchAll(new RegExp(STEP, "guy"))];
  const detail = path.slice(steps.reduce((length, [whole]) => length + whole.length, 0));
  if (steps.length === 0 || !new RegExp(String.raw`^(/@${NAME}|/text\(\))?$`, "u").test(detail)) return undefined;

  const written = steps.map(({ groups: { name, tests = "", position = "" } = {} }) => {
    const each = Array.from(tests.matchAll(new RegExp(TEST, "gu")), ([, subject, single, double]) => {
      const value = (single ?? double ?? "").replace(
        /[&<>"']|[^\0-~]/gu,
        (at) => ENTITIES[at] ?? `&#${at.codePointAt(0)};`,
      );
      return `[${subject === "text()" ? "." : subject}='${value}']`;
    });
    return `/${name}${each.join("")}${position}`;
  });
  const elements = toTemplate(start + written.join(""));
  return { elements, detail, endsWithPosition: steps.at(-1)?.groups?.position !== undefined };
}

export function xmlPlaceCode({ elements, detail }: XmlPath, usualDetail = ""): Code {
  return escapedCode(elements + (detail || usualDetail), (value) => pascal`SsXmlEdit_Escaped(${value})`);
}
