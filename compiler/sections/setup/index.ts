import { ARCHITECTURES } from "../../engine/constants";
import { type Directive, SETUP_DIRECTIVES, type Settings } from "../../engine/directives";
import { LATER_DIRECTIVES } from "../../engine/later-versions";
import { yesNo } from "../../engine/value-kinds";
import { type Phrase, spanOf } from "../../source/source-line";
import { referToCode } from "../code-references";
import { checkConstants } from "../constants";
import type { Context } from "../context";
import { refuseIfLater } from "../later-feature";
import { parseExpression } from "../syntax/expression";
import { findName, parseDirective, parseValue } from "../syntax/pairs";
import { checkSettings } from "./checks";

export function readSetup(context: Context): void {
  const { problems, written } = context;
  for (const line of context.sections.lines("Setup")) {
    const pair = parseDirective(line, problems);
    if (!pair) continue;
    const name = findName(SETUP_DIRECTIVES, pair.name.text);
    if (!name) {
      const version = LATER_DIRECTIVES.get(pair.name.text.toLowerCase());
      if (refuseIfLater(problems, pair.name, `The ${pair.name.text} directive`, version)) continue;
      const message = `[Setup] has no directive "${pair.name.text}".`;
      problems.unknown("unknown-directive", pair.name, message, Object.keys(SETUP_DIRECTIVES));
      continue;
    }
    if (written[name] && name !== "SignTool")
      problems.error("duplicate-directive", pair.name, `${name} is set twice. Remove one.`);
    written[name] = pair.value;
    const directive: Directive<unknown> = SETUP_DIRECTIVES[name];
    if (directive.obsolete) problems.warning("obsolete", pair.name, `${name} is obsolete. ${adviceOn(name)}`);
    const value = parseValue(directive.kind, pair, problems);
    if (value !== undefined) Object.assign(context.settings, { [name]: value });
    if (name === "SignTool") {
      const [tool = "", ...words] = pair.value.text.split(" ");
      context.signTools.push({ name: tool, parameters: words.join(" "), span: spanOf(pair.value) });
    }
  }
  checkInnerLanguages(context);
  checkSettings(context);
  fillDependentDefaults(context);
}

const adviceOn = (name: keyof Settings): string =>
  name === "DontMergeDuplicateFiles" ? "Use MergeDuplicateFiles." : "It has no effect, and can be removed.";

function checkInnerLanguages(context: Context): void {
  for (const [name, { holds }] of Object.entries<Directive<unknown>>(SETUP_DIRECTIVES)) {
    const value = context.written[name as keyof Settings];
    if (!value?.text) continue;
    if (holds === "constants") checkConstants(context, value);
    if (holds === "architectures" && value.text.trim()) checkArchitectures(context, value);
    if (holds === "condition" && yesNo.parse(value.text) === undefined) referToCode(context, value, "check");
  }
}

function checkArchitectures({ problems }: Context, expression: Phrase): void {
  for (const { name } of parseExpression(expression, "names", problems)) {
    const architecture = name.text.toLowerCase();
    if (!ARCHITECTURES.includes(architecture)) {
      problems.unknown("unknown-architecture", name, `"${name.text}" is not an architecture.`, ARCHITECTURES);
    } else if (architecture === "x64") {
      const message = "x64 is the old name of x64os, which leaves out Arm64 Windows. Most programs want x64compatible.";
      problems.warning("obsolete", name, message, "x64compatible");
    }
  }
}

function fillDependentDefaults({ settings, written }: Context): void {
  const isModern = settings.WizardStyle === "modern";
  settings.AppId ||= settings.AppName;
  settings.OutputDir ||= SETUP_DIRECTIVES.OutputDir.fallback;
  settings.DefaultDirName ||= "?ERROR?";
  settings.DefaultGroupName ||= "(Default)";
  if (isModern && !written.WizardSizePercent) settings.WizardSizePercent = { x: 120, y: 120 };
  if (!written.WizardResizable) settings.WizardResizable = isModern;
  if (!written.MergeDuplicateFiles) settings.MergeDuplicateFiles = !settings.DontMergeDuplicateFiles;
  if (!settings.DiskSpanning) settings.SlicesPerDisk = 1;
}
