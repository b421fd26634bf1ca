import { spanAt } from "../diagnostics/problems";
import { compilePascal } from "../pascal";
import { type Context, placeOf } from "./context";

/** The bytecode for [Code] and for `codeReferences`. It is read last, when all references are known. */
export function readCode(context: Context): Uint8Array {
  const { sections, codeReferences: requirements, problems } = context;
  const lines = sections.lines("Code");
  if (lines.length === 0 && requirements.length === 0) return new Uint8Array();
  const span = spanAt(sections.tag("Code") ?? placeOf(context));
  context.pascal = compilePascal({ lines, requirements, span }, problems);
  return context.pascal.bytecode ?? new Uint8Array();
}
