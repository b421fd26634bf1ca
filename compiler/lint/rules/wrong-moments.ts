import type { Expression } from "../../pascal/parse/syntax";
import { builtInValue, evaluate } from "../known-values";
import { handlersOf, type Program } from "../program";
import { type Reached, reach } from "../reach";
import { type RuleContext, UNINSTALL_EVENTS } from "../rule";
import { allStatements, rootName, textsIn } from "../syntax-walk";

/** Functions that create a file, with the position of its path among their arguments. */
const WRITERS: Record<string, number> = {
  SAVESTRINGTOFILE: 0,
  SAVESTRINGSTOFILE: 0,
  SAVESTRINGSTOUTF8FILE: 0,
  SAVESTRINGSTOUTF8FILEWITHOUTBOM: 0,
  COPYFILE: 1,
  FILECOPY: 1,
  SETINISTRING: 3,
  SETINIINT: 3,
  SETINIBOOL: 3,
};

const SETUP_ONLY_CONSTANT = /(?<!\{)\{(src|srcexe|userinfo(name|org|serial)|wizardhwnd)\}/;

function atStep(program: Program, step: string, guards?: RegExp): Reached {
  return reach(program, {
    entries: handlersOf(program, "CurStepChanged"),
    argument: builtInValue(step),
    facts: {},
    guards,
  });
}

function checkEarlyWrites({ script, program, warn }: RuleContext): void {
  const { uses, assignments } = atStep(program, "ssInstall", /EXISTS|UPGRADE/);
  if (!script.settings.CreateAppDir || uses.some(({ name }) => /^(FORCEDIRECTORIES|CREATEDIR)$/.test(name.key))) return;
  const namesApp = (path: Expression): boolean => textsIn(path).some(({ value }) => value.startsWith("{app}"));
  const holders = new Set(
    assignments.filter(({ value }) => namesApp(value)).map(({ target }) => rootName(target)?.key),
  );
  for (const { name, node, arguments: values } of uses) {
    const path = values[WRITERS[name.key] ?? -1];
    if (!path || !(namesApp(path) || (path.kind === "name" && holders.has(path.name.key)))) continue;
    const fault = `On a first install the folder does not exist yet at ssInstall, so ${name.text} fails.`;
    warn("app-folder-not-created", node, `${fault} Write at ssPostInstall, or call ForceDirectories first.`);
  }
}

function checkLateRestart({ program, warn }: RuleContext): void {
  const asked = reach(program, { entries: handlersOf(program, "NeedRestart"), facts: {} });
  const flags = new Set(asked.uses.map(({ name }) => name.key).filter((key) => program.variables.has(key)));
  if (flags.size === 0) return;
  const inTime = new Set(atStep(program, "ssInstall").assignments);
  const late = new Set(atStep(program, "ssPostInstall").assignments.filter((assignment) => !inTime.has(assignment)));
  const raising = [...program.routines.values()]
    .flatMap(({ body }) => allStatements(body))
    .flatMap((statement) => (statement.kind === "assignment" ? statement : []))
    .filter(({ target, value }) => flags.has(rootName(target)?.key ?? "") && evaluate(value, new Map()) !== false);
  const others = [...program.routines.values()].filter(({ event }) => event && event !== "CURSTEPCHANGED");
  const alsoEarlier = new Set(reach(program, { entries: others, facts: {} }).assignments);
  for (const assignment of raising.filter((each) => late.has(each) && !alsoEarlier.has(each))) {
    const fault = `NeedRestart is asked before ssPostInstall, so it never sees this value of ${rootName(assignment.target)?.text}.`;
    warn("restart-asked-too-late", assignment, `${fault} Set it in an AfterInstall procedure or an earlier step.`);
  }
}

function checkUninstaller({ program, warn }: RuleContext): void {
  const entries = handlersOf(program, ...UNINSTALL_EVENTS);
  const { uses } = reach(program, { entries, facts: { ISUNINSTALLER: true }, guards: /UNINSTALL(?!STEP|SILENT)/ });
  for (const { name, arguments: values, entry } of uses) {
    if (/^EXTRACTTEMPORARYFILES?$/.test(name.key)) {
      const fault = `The uninstaller holds no packed files, so ${name.text} fails in ${entry.name}.`;
      warn("extract-in-uninstaller", name, `${fault} Install a copy of the file, and use that.`);
    }
    for (const text of name.key === "EXPANDCONSTANT" ? values.flatMap(textsIn) : []) {
      const [constant] = SETUP_ONLY_CONSTANT.exec(text.value) ?? [];
      const fault = `Only Setup knows ${constant}, so it raises an error in ${entry.name}.`;
      if (constant) warn("constant-in-uninstaller", text, `${fault} Store its value while installing.`);
    }
  }
}

/** A [Files] entry with createallsubdirs hands its Check on to the folders that it makes. */
function checkCurrentFilename({ script, program, warn }: RuleContext): void {
  const hooks = new Set(
    script.tables.dirs.flatMap(({ check, beforeInstall, afterInstall }) => [check, beforeInstall, afterInstall]),
  );
  const entries = [...hooks].flatMap((hook) => program.routines.get(/\w+/.exec(hook)?.[0].toUpperCase() ?? "") ?? []);
  for (const { name, entry } of reach(program, { entries, facts: {}, uncaughtOnly: true }).uses) {
    if (!/^CURRENT(SOURCE)?FILENAME$/.test(name.key)) continue;
    const fault = `${entry.name} also runs for a folder that Setup creates, where ${name.text} raises an error.`;
    warn("no-current-file", name, `${fault} Drop createallsubdirs, and list empty folders under [Dirs].`);
  }
}

export function checkWrongMoments(context: RuleContext): void {
  for (const check of [checkEarlyWrites, checkLateRestart, checkUninstaller, checkCurrentFilename]) check(context);
}
