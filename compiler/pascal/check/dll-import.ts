import { type Signature, signatureFlags } from "../model/symbols";

const CONVENTIONS = ["register", "pascal", "cdecl", "stdcall"];
const FLAGS = ["delayload", "loadwithalteredsearchpath"];

/** Reads the text after `external`, such as `Name@library.dll stdcall delayload setuponly`. */
export function dllBinding(written: string, signature: Signature): { binding: string } | { problem: string } {
  const text = withPhase(Array.from(new TextEncoder().encode(written), (byte) => String.fromCharCode(byte)).join(""));
  const at = text.lastIndexOf("@");
  if (at < 0) return { problem: "Name the routine and its DLL, as in 'MessageBoxW@user32.dll stdcall'." };
  if (text.includes("@uninstall:files:")) {
    return { problem: '"uninstallonly" cannot be used with "files:", as the uninstaller holds no files.' };
  }
  const { library, options } = splitLibrary(text.slice(at + 1));
  const [convention = "stdcall", ...flags] = options?.toLowerCase().split(" ") ?? [];
  if (!CONVENTIONS.includes(convention)) {
    return { problem: `After the DLL and one space comes a calling convention: ${CONVENTIONS.join(", ")}.` };
  }
  const stray = flags.find((flag) => !FLAGS.includes(flag));
  if (stray !== undefined) {
    const known = `${FLAGS.join(", ")}, and setuponly or uninstallonly`;
    return { problem: `"${stray}" is no option of an import. They are ${known}, each after one space.` };
  }
  const settings = String.fromCharCode(
    CONVENTIONS.indexOf(convention),
    ...FLAGS.map((flag) => Number(flags.includes(flag))),
  );
  return { binding: `dll:${library}\0${text.slice(0, at)}\0${settings}${signatureFlags(signature)}` };
}

/** `setuponly` and `uninstallonly` become a prefix of the DLL's name. */
function withPhase(text: string): string {
  const padded = `${text} `;
  const phase = ["setup", "uninstall"].find((name) => padded.includes(` ${name}only `));
  const moved = phase ? padded.replace(` ${phase}only `, " ").replace("@", `@${phase}:`) : padded;
  let end = moved.length;
  while (moved.charCodeAt(end - 1) <= 32) end--;
  return moved.slice(0, end);
}

function splitLibrary(text: string): { library: string; options?: string } {
  const space = text.indexOf(" ");
  if (space < 0) return { library: text.replace(/^"/, "").replace(/"$/, "") };
  if (!text.startsWith('"')) return { library: text.slice(0, space), options: text.slice(space + 1) };
  const close = Math.max(text.indexOf('"', 1), 0);
  return { library: text.slice(1, Math.max(close, 1)), options: text.slice(close + 1).replace(/^ /, "") };
}
