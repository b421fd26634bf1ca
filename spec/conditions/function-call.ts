import { type Code, identifier, joinCode, pascal } from "../pascal/code";
import type { Spec } from "../schema";

export type Argument = string | number | boolean;

export type Call = { name: string; values: Argument[] };

/** A function of the author's that gives a Boolean. */
export type AuthorFunction = { name: string; parameterTypes: string[] };

const ARGUMENT = "'(?:[^']|'')*'|-?\\d{1,9}|true|false";
const CALL = new RegExp(`^([a-z_]\\w*)\\s*(?:\\(\\s*((?:${ARGUMENT})(?:\\s*,\\s*(?:${ARGUMENT}))*)?\\s*\\))?$`, "i");
const STRINGS_AND_COMMENTS = /'[^'\n]*'|\/\/.*|\{[^}]*\}|\(\*[\s\S]*?\*\)/g;
const HEADING = /\bfunction\s+(\w+)\s*(?:\(([^)]*)\))?\s*:\s*Boolean\b/gi;

function argumentOf(source: string): Argument {
  if (source.startsWith("'")) return source.slice(1, -1).replaceAll("''", "'");
  return /\d/.test(source) ? Number(source) : source.toLowerCase() === "true";
}

/** A name with constant arguments, such as `HasLicense('pro', 2)`. */
export function parseCall(source: string): Call | undefined {
  const [, name, list = ""] = CALL.exec(source.trim()) ?? [];
  return name ? { name, values: (list.match(new RegExp(ARGUMENT, "gi")) ?? []).map(argumentOf) } : undefined;
}

export function callCode(source: string): Code | undefined {
  const call = parseCall(source);
  if (!call) return undefined;
  const name = identifier(call.name);
  return call.values.length > 0 ? pascal`${name}(${joinCode(call.values, ", ")})` : name;
}

function parameterTypesOf(list: string): string[] {
  return list.split(";").flatMap((declared) => {
    const [names = "", type] = declared.split(":");
    return type ? names.split(",").map(() => type.trim()) : [];
  });
}

export function authorFunctions(spec: Spec): AuthorFunction[] {
  return spec.code.flatMap(({ text }) =>
    Array.from(text.replace(STRINGS_AND_COMMENTS, " ").matchAll(HEADING), ([, name = "", list = ""]) => ({
      name,
      parameterTypes: parameterTypesOf(list),
    })),
  );
}
