import { type Field, template } from "../../kinds/fields";
import { error, type Finding } from "../../kinds/kind";
import type { RegistryValue } from "../../kinds/registry-value";
import { type Code, pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { pathFault } from "../../text/windows-path";
import { forEveryoneCode, type Scope } from "../scope";
import { commandCode } from "./program";

// What file types and URL protocols share.

export function iconField(): Field<string> {
  return template({ label: "Icon", help: "An .ico, .exe or .dll. The program's if empty." }, "installed-files");
}

export function* checkIcon(icon: string): Generator<Finding<{ icon: string }>> {
  const fault = icon && pathFault(icon);
  if (fault) yield error("icon", "invalid-path", fault);
}

/** Writes the values through the journal, so that another program gets its own back. */
export function openerSteps(
  entries: Partial<RegistryValue>[],
  item: { program: string; arguments: string; scope: Scope },
): Code[] {
  const placeholder = item.arguments.includes("%1") ? "" : ' "%1"';
  const command = commandCode(item.program, item.arguments.replace(/(?<=^|[\s=])%1(?=\s|$)/g, '"%1"') + placeholder);
  return entries.map(({ key = "", name = "", data = "" }) => {
    const value = key.endsWith("\\open\\command") ? command : templateCode(data);
    return pascal`SsWindowsSetting_Write(${forEveryoneCode(item.scope)}, ${key}, ${name}, ${value});`;
  });
}
