import { declaredName, SCRIPT_EVENTS } from "../../engine/script-api";
import { EVENT_HELP } from "../help/events";
import { helpFor } from "../help/help-table";

export type EventTemplate = { name: string; heading: string; help: string; snippet: string };

/** What a handler must return for Setup to carry on as it would without one. */
const CARRY_ON: Record<string, string> = {
  InitializeSetup: "True",
  InitializeUninstall: "True",
  NextButtonClick: "True",
  BackButtonClick: "True",
  CheckSerial: "True",
  GetCustomSetupExitCode: "0",
  PrepareToInstall: "''",
  UpdateReadyMemo: "MemoDirInfo + NewLine + MemoComponentsInfo + NewLine + MemoTasksInfo",
};

/** A whole handler for each event. One whose name is taken gets another name and an attribute. */
export function eventTemplates(isTaken: (name: string) => boolean): EventTemplate[] {
  return SCRIPT_EVENTS.map((heading) => {
    const name = declaredName(heading);
    let own = name;
    for (let count = 2; isTaken(own); count++) own = `${name}${count}`;
    const attribute = own === name ? "" : `<event('${name}')>\n`;
    const result = heading.startsWith("function") ? `  Result := ${CARRY_ON[name] ?? "False"};\n` : "";
    const snippet = `${attribute}${heading.replace(name, own)};\nbegin\n${result}  $0\nend;\n`;
    return { name, heading, help: helpFor(EVENT_HELP, name) ?? "", snippet };
  });
}
