import { ENGINE_PREFIX } from "../host/paths";
import { decodeLegacy, decodeUnicode, FALLBACK_ENCODING } from "../source/decode-text";
import { type SourceLine, splitLines } from "../source/source-line";
import { includeFile } from "./directives/include";
import type { Session } from "./session";

const PATH = `${ENGINE_PREFIX}ISPPBuiltins.iss`;

/** Lines are never changed, so runs can share them. Each run makes its own definitions from them. */
let cached: { text: string; lines: readonly SourceLine[] } | undefined;

/** Runs the engine package's file of standard macros and constants, which also turns on line spanning. */
export function includeBuiltins(session: Session): void {
  const bytes = session.files.readIfPresent(PATH);
  if (!bytes) {
    session.report.warning("missing-include", "ISPPBuiltins.iss is missing, and with it the standard macros.");
    return;
  }
  const text = decodeUnicode(bytes) ?? decodeLegacy(bytes, FALLBACK_ENCODING);
  if (cached?.text !== text) cached = { text, lines: splitLines(PATH, text) };
  session.sources.texts.set(PATH, text);
  includeFile(session, PATH, cached.lines);
}
