import { findConstant, isOpenConstant } from "../text/constants";
import { expandTemplate, parseTemplate, toTyped } from "../text/template";
import { pathFault } from "../text/windows-path";

const SHARED_NAMES = [
  "windows(\\\\(system32|syswow64|fonts|temp))?",
  "program files( \\(x86\\))?(\\\\common files)?",
  "programdata(\\\\microsoft)?",
  "users(\\\\[^\\\\]+(\\\\(desktop|documents|downloads|music|pictures|videos|appdata(\\\\\\w+)?))?)?",
];
const SHARED_ON_DRIVE = new RegExp(
  `^([a-z]:|\\{sd\\})(\\\\(${SHARED_NAMES.join("|")}))?$|^\\\\\\\\[^\\\\]+(\\\\[^\\\\]+)?$`,
  "i",
);
const SHARED_BELOW = [
  /^\{\w*appdata\}\\(microsoft(\\windows)?|programs|temp|packages)$/i,
  /^\{win\}\\(system32|syswow64|fonts|temp)$/i,
  /^\{\w+pf\d*\}\\common files$/i,
  /^\{sys\}\\drivers$/i,
];

// These differ from one install to the next, so Setup judges them.
const CHOSEN_FOLDERS = ["app", "group", "tmp"];

function hasWildcard(source: string): boolean {
  return /[*?]/.test(expandTemplate(source, () => ""));
}

/** The folder that a deletion empties, if it has a wildcard, or else what it names. */
export function subjectOf(path: string): string {
  const bare = path.replace(/\\$/, "");
  return hasWildcard(bare) ? bare.slice(0, Math.max(0, bare.lastIndexOf("\\"))) : bare;
}

function isShared(subject: string): boolean {
  const name = /^\{(\w+)\}$/.exec(subject)?.[1];
  if (name && findConstant(name)?.isFolder) return !CHOSEN_FOLDERS.includes(name);
  return [SHARED_ON_DRIVE, ...SHARED_BELOW].some((pattern) => pattern.test(subject));
}

export function deletionFault(path: string): { code: string; message: string } | undefined {
  if (path.trim() === "") return { code: "missing-path", message: "Say what to delete." };
  const subject = subjectOf(path);
  const fault = hasWildcard(subject)
    ? "Only the last name of the path can have * or ?."
    : pathFault(path.replace(/[*?]/g, "x"));
  if (fault) return { code: "invalid-path", message: fault };
  if (!isShared(subject)) return undefined;
  const message = `Windows, other programs or people's own files share ${toTyped(subject)}. Name one file in it, or a folder of your own.`;
  return { code: "deletes-shared-folder", message };
}

/** The open constants of a path, as templates. */
export function openParts(path: string): string[] {
  return parseTemplate(path).flatMap((part) =>
    "constant" in part && isOpenConstant(part.constant) ? [`{${part.constant}}`] : [],
  );
}

/** Whether only Setup can tell if the path is safe. People may well install into a folder that holds other things. */
export function needsGuard(path: string): boolean {
  return openParts(path).length > 0 || /^\{(app|group)\}$/.test(subjectOf(path));
}
