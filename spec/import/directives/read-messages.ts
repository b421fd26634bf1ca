import { MESSAGE_IDS } from "@/compiler/engine/message-ids";
import { fillText } from "../../configurations/fill";
import { fixedValues, resolverOf } from "../../configurations/fixed-values";
import type { Spec } from "../../schema";
import type { MappedEntry, Parameter } from "../mapping";

/** Gives the value of a line with its variables, if a text field fills those in as the preprocessor does. */
export function textReader(spec: Spec): (pair: Parameter) => string {
  const resolve = resolverOf(fixedValues(spec, ""));
  return ({ value, filled }) => (fillText(value, resolve) === filled ? value : filled);
}

/** One entry for each line of [Messages] or [CustomMessages], in their order. */
export function readMessages(pairs: readonly Parameter[], custom: boolean, spec: Spec): MappedEntry[] {
  const textOf = textReader(spec);
  // The installer keeps a custom message's name as it is written.
  const known = new Map((custom ? [] : MESSAGE_IDS).map((name) => [name.toLowerCase(), name]));
  return pairs.map((pair) => {
    const dot = pair.name.indexOf(".");
    const [prefix, name] = [pair.name.slice(0, Math.max(dot, 0)), pair.name.slice(dot + 1)];
    const language = spec.languages.find((each) => (each.scriptName || each.name) === prefix)?.name ?? prefix;
    const text = textOf(pair).replace(/%./gs, (code) => (code === "%n" ? "\n" : code));
    const entry = {
      name: known.get(name.toLowerCase()) ?? name,
      language,
      text,
      custom,
      asWritten: true,
      comment: pair.comment ?? "",
    };
    return { list: "messages", entry };
  });
}
