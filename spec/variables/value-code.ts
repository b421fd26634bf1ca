import { type Code, pascal } from "../pascal/code";
import { earlyCode } from "../pascal/early-code";
import { lowerTemplate, templateCode } from "../pascal/template-code";
import { constantsIn } from "../text/template";

/** Constants that raise before the wizard has passed their page, or in the uninstaller. */
const SOMETIMES_UNKNOWN = /^(app|group|groupname|src|srcexe|userinfo\w+|wizardhwnd)$/;

function constantCode(constant: string): Code {
  const source = `{${constant}}`;
  const mayRaise = constantsIn(source).some((name) => SOMETIMES_UNKNOWN.test(name));
  return mayRaise ? pascal`SsVar_ExpandIfKnown(${lowerTemplate(source)})` : templateCode(source);
}

/** Like `templateCode`, for a template that may be asked for at any time. */
export function valueCode(source: string): Code {
  return earlyCode(source, constantCode);
}
