import { maskConstants } from "@/compiler/sections/constants";
import { customMessageIn } from "../languages/shown-in-trial";
import { CAPTION_CONSTANT } from "../languages/shown-text";
import { caption } from "../text/template";
import type { Trial } from "../trial/trial";

/** Splits at separators outside nested constants. */
function split(text: string, separator: string, limit: number): string[] {
  const at = limit > 1 ? maskConstants(text).indexOf(separator) : -1;
  return at < 0 ? [text] : [text.slice(0, at), ...split(text.slice(at + 1), separator, limit - 1)];
}

function decode(text: string): string {
  const masked = maskConstants(text);
  return text.replace(/%([\da-f]{2})/gi, (code, hex: string, at: number) =>
    masked[at] === "%" ? String.fromCharCode(Number.parseInt(hex, 16)) : code,
  );
}

/** Asks what is at a place on the trial's PC. */
export function askFor(trial: Trial, label: string, place = label): string {
  return trial.ask({ key: place.toLowerCase(), label, answer: "text" });
}

export function askRegistry(trial: Trial, key: string, name: string): string {
  return askFor(trial, `Value ${name || "(Default)"} of ${key}`, `registry:${key}:${name}`);
}

export function askIni(trial: Trial, file: string, section: string, key: string): string {
  return askFor(trial, `${key} under [${section}] in ${file}`);
}

export function askEnvironment(trial: Trial, name: string): string {
  return askFor(trial, `Environment variable ${name}`);
}

/** What a constant with arguments, such as `param:Name|Default`, comes to in the trial. */
export function expandArguments(constant: string, trial: Trial, expand: (source: string) => string): string {
  const [prefix = ""] = /^(?:%|\w+:)/.exec(constant) ?? [];
  const body = constant.slice(prefix.length);
  const [head = "", tail = ""] = split(body, "|", 2);
  const argument = (text: string): string => expand(decode(text));
  const argumentsOf = (text: string, count: number): string[] => split(text, ",", count).map(argument);
  switch (prefix) {
    case "%":
      return askEnvironment(trial, argument(head)) || argument(tail);
    case "param:":
      return switchIn(trial, argument(head)) ?? argument(tail);
    case "drive:":
      return /^[a-z]:|^\\\\[^\\]+\\[^\\]+/i.exec(argument(body))?.[0] ?? "";
    case "reg:": {
      const [key = "", name = ""] = argumentsOf(head, 2);
      return askRegistry(trial, key, name) || argument(tail);
    }
    case "ini:": {
      const [file = "", section = "", key = ""] = argumentsOf(head, 3);
      return askIni(trial, file, section, key) || argument(tail);
    }
    case "code:": {
      if (constant.startsWith(CAPTION_CONSTANT)) return caption(argument(tail));
      const call = `${head}(${tail && `'${argument(tail)}'`})`;
      return trial.ask({ key: `code:${call.toLowerCase()}`, label: `What ${call} gives`, answer: "text", code: true });
    }
    default: {
      const [name = "", ...values] = argumentsOf(body, 10);
      return customMessageIn(trial, name, values) ?? `‹${[name, ...values].join(" ")}›`;
    }
  }
}

export function switchIn({ switches }: Trial, name: string): string | undefined {
  return Object.hasOwn(switches, name.toLowerCase()) ? switches[name.toLowerCase()] : undefined;
}
