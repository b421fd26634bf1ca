import type { Diagnostic } from "@/compiler/diagnostics/diagnostic";
import { resolvePath } from "@/compiler/host/paths";
import { findEncoding } from "@/compiler/source/decode-text";
import { isLitter } from "../payload-paths";
import { FORMAT_VERSION, parseSpec } from "../schema";
import { withComputedValues } from "../variables/computed-values";
import { chooseItems } from "./choose-items";
import { draftProject } from "./draft";
import { fitting, withStandIns } from "./draft-host";
import { gatherFiles } from "./gather-files";
import type { ImportOptions, ImportResult } from "./import-result";
import { Judge } from "./judge";
import { relocatedMessageFile } from "./message-files";
import { noticesOf } from "./notices";
import { isSourcePath, renamedDefines } from "./own-source-path";
import { planImport } from "./plan";
import { relocate } from "./relocate";
import { countOutcomes } from "./report";
import { Stepper } from "./stepper";
import { differences, tablesOf } from "./tables";
import { Trace } from "./trace";
import { readOnly, WatchedHost } from "./watched-host";

export type * from "./import-result";

/** With these the text is no script. Other errors come along, and are fixed in the project. */
const MALFORMED = new Set([
  "null-character",
  "outside-section",
  "invalid-section-tag",
  "unmatched-end-tag",
  "invalid-directive",
  "invalid-parameter",
  "misplaced-quote",
  "unclosed-quote",
  "unclosed-inline",
  "preprocessor-syntax",
  "unknown-preprocessor-directive",
  "unbalanced-conditional",
  "unbalanced-subroutine",
  "recursive-include",
  "size-limit",
  "step-limit",
  "nesting-limit",
]);

function refusal(file: string, code: string, message: string): ImportResult {
  const problem: Diagnostic = { severity: "error", code, message, span: { file, start: 0, end: 0 } };
  return { ok: false, problems: [problem], sources: new Map() };
}

/**
 * Makes a project of a script. Whatever can become a designer item does, if the project then still compiles to the
 * script's own tables. The rest stays script text in its place.
 */
export function importScript({
  host: given,
  script: named,
  defines = {},
  encoding: encodingName,
}: ImportOptions): ImportResult {
  const [script, now] = [resolvePath("", given.absolute?.(named) ?? named), Date.now()];
  const encoding = encodingName && findEncoding(encodingName);
  if (encodingName && !encoding)
    return refusal(script, "unknown-encoding", `"${encodingName}" is not a known encoding.`);
  const run = { script, defines, encoding, now };

  const watched = new WatchedHost(given);
  const tracing = readOnly(watched, given.machine, now);
  const trace = new Trace(
    new Stepper({ ...run, defines: renamedDefines(defines), host: tracing }),
    watched,
    Object.keys(defines).some(isSourcePath),
  );
  const found = gatherFiles(trace, watched, { ...run, host: tracing });
  const gathered = {
    ...found,
    // Projects hold no litter, such as Thumbs.db.
    files: found.files
      .filter(({ path }) => !isLitter(path))
      .map((file) => relocatedMessageFile(file, { ...run, host: given }, found)),
    standIns: fitting(
      found.standIns,
      found.files.map(({ path }) => path),
    ),
  };
  const inPayload = (path: string): string | undefined => gathered.places.inPayload(path);
  const original = tablesOf({
    ...run,
    host: readOnly(given, given.machine, now),
    withStandIns: (host) => withStandIns(host, gathered.standIns, inPayload),
    inPayload,
  });
  const isUnread = !original.sources.has(script);
  const faults = original.errors.filter(({ code }) => isUnread || MALFORMED.has(code));
  if (faults.length > 0)
    return { ok: false, problems: isUnread ? faults.slice(0, 1) : faults, sources: original.sources };
  if (trace.missingIncludes.length === 0 && trace.lines.every(({ section }) => section === ""))
    return refusal(script, "not-a-script", "This file has no section, such as [Setup].");

  relocate(trace, gathered);
  const { scriptFolder, sourceFolder, files, emptyFolders, standIns } = gathered;
  const groundwork = {
    plan: planImport(trace, gathered, renamedDefines(defines)),
    blank: parseSpec({ formatVersion: FORMAT_VERSION, imported: { active: true, scriptFolder, sourceFolder } }),
    payload: { files: [...files, ...standIns.map((path) => ({ path, size: 0 }))], emptyFolders },
    script,
  };
  const judge = new Judge(groundwork, gathered, given, now, original);
  // If even the text differs, items must at least not make it worse.
  const asText = judge.tablesOf(draftProject(groundwork, new Set()));
  if (differences(original, asText).length > 0) judge.reference = asText;
  const draft = chooseItems(judge);
  const differing = differences(original, judge.tablesOf(draft));

  const notices = [
    ...noticesOf({ trace, found, files, original, draft, differing, problems: judge.problemsOf(draft) }),
  ];
  return {
    ok: true,
    spec: parseSpec(withComputedValues(draft.spec, { host: judge.hostOf(draft), payload: groundwork.payload })),
    files,
    emptyFolders,
    assets: [...draft.assets].flatMap(([name, path]) =>
      files.filter((file) => file.path === path).map((file) => ({ ...file, path: name })),
    ),
    report: {
      ...countOutcomes(groundwork.plan, draft),
      missingSources: gathered.missing,
      notices,
      isExact: differing.length === 0,
    },
  };
}
