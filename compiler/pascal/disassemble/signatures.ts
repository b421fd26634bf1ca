import { viewOf } from "../../engine/codec";
import { identifier, quote } from "./text";

const CONVENTIONS = ["register", "pascal", "cdecl", "stdcall", "safecall"];
const CLASS_HELPERS: Record<string, string> = { "class:+": "class cast", "class:-": "set to nil" };

/** A byte that says whether there is a result, then one for each parameter. */
export function describeModes(modes: string): string {
  const [result, ...parameters] = Array.from(modes, (mode) => mode.charCodeAt(0));
  if (result === undefined || [result, ...parameters].some((mode) => mode > 1)) return quote(modes);
  return `(${parameters.map((mode) => (mode ? "var" : "in")).join(", ")})${result ? ": result" : ""}`;
}

const convention = (text: string, at: number): string =>
  CONVENTIONS[text.charCodeAt(at)] ?? `convention ${text.charCodeAt(at)}`;

function option(text: string, at: number, name: string): string {
  const value = text.charCodeAt(at);
  return value === 0 ? "" : ` ${name}${value === 1 ? "" : `=${value}`}`;
}

/** What an imported routine stands for, and a name for it where the program gives none. */
export function describeImport(declaration: string): { name: string; signature: string } {
  const helper = Object.hasOwn(CLASS_HELPERS, declaration) && CLASS_HELPERS[declaration];
  if (helper) return { name: `<${helper}>`, signature: "built in" };

  const [, owner, member, setter, call] = /^class:(\w+)\|(\w+)(@?)\|(.+)$/s.exec(declaration) ?? [];
  if (call) {
    const name = `${owner}.${member}${setter ? ":=" : ""}`;
    // Methods always pass by register, which is 0. In its place a property has a count: its indexes and its value.
    const isProperty = call.charCodeAt(0) > 0 && call.slice(1) === "\0\0\0";
    if (isProperty) return { name, signature: `property${"[]".repeat(call.charCodeAt(0) - 1)}` };
    return { name, signature: `method ${convention(call, 0)} ${describeModes(call.slice(1))}` };
  }

  const [, slot, method] = /^intf:\.(.{4})(.+)$/s.exec(declaration) ?? [];
  if (slot && method) {
    const index = viewOf(Uint8Array.from(slot, (byte) => byte.charCodeAt(0))).getUint32(0, true);
    return {
      name: `<interface method ${index}>`,
      signature: `${convention(method, 0)} ${describeModes(method.slice(1))}`,
    };
  }

  const [library, entry, ...rest] = declaration.split("\0");
  const tail = rest.join("\0");
  if (library?.startsWith("dll:") && entry !== undefined && tail.length > 3) {
    const options = option(tail, 1, "delayload") + option(tail, 2, "loadwithalteredsearchpath");
    const signature = `dll ${quote(library.slice(4))} ${convention(tail, 0)}${options} ${describeModes(tail.slice(3))}`;
    return { name: identifier(entry), signature };
  }
  return { name: "<unnamed>", signature: describeModes(declaration) };
}
