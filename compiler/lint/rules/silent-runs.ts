import { handlersOf, type Program } from "../program";
import { reach } from "../reach";
import type { RuleContext } from "../rule";
import { type Use, usesIn } from "../syntax-walk";

const BLOCKING: Record<string, { instead: string; buttons: number }> = {
  MSGBOX: { instead: "SuppressibleMsgBox", buttons: 2 },
  TASKDIALOGMSGBOX: { instead: "SuppressibleTaskDialogMsgBox", buttons: 3 },
};

/** The answer that does the least. */
const DEFAULT_ANSWERS: Record<string, string> = {
  MB_OK: "IDOK",
  MB_OKCANCEL: "IDCANCEL",
  MB_YESNO: "IDNO",
  MB_YESNOCANCEL: "IDCANCEL",
  MB_RETRYCANCEL: "IDCANCEL",
  MB_ABORTRETRYIGNORE: "IDABORT",
};

function suppressibleForm({ text }: Program, { name, node, arguments: values }: Use): string | undefined {
  const { instead, buttons = 0 } = BLOCKING[name.key] ?? {};
  const named = values[buttons] ? usesIn(values[buttons]) : [];
  const answer = named.map((use) => DEFAULT_ANSWERS[use.name.key]).find(Boolean);
  return answer && `${instead}${text.slice(name.end, node.end - 1)}, ${answer})`;
}

export function checkSilentRuns({ script, program, warn }: RuleContext): void {
  if (!/MsgBox/i.test(program.text)) return;
  const clicks = handlersOf(program, "BackButtonClick", "CancelButtonClick");
  const referenced = new Set(script.codeReferences.map(({ name }) => program.routines.get(name.toUpperCase())));
  const entries = [...program.routines.values()].filter(
    (routine) => referenced.has(routine) || (routine.event && !clicks.includes(routine)),
  );
  const facts = { WIZARDSILENT: true, UNINSTALLSILENT: true };
  for (const use of reach(program, { entries, facts, guards: /SILENT|UNATTENDED|INTERACTIVE|QUIET|DEBUG/ }).uses) {
    const instead = BLOCKING[use.name.key]?.instead;
    if (!instead) continue;
    const fault = `${use.name.text} shows even under /VERYSILENT /SUPPRESSMSGBOXES, so an unattended run`;
    const message = `${fault} can wait for ever in ${use.entry.name}. Use ${instead} with a default answer.`;
    warn("blocks-silent-run", use.node, message, suppressibleForm(program, use));
  }
}
