import { COPY_MODES, type FILES, LASTING_FILE_FLAGS } from "../../engine/entry-sections";
import { EXTERNAL_EXCLUDES_VERSION } from "../../engine/later-versions";
import { CORE_SYSTEM_FILES, SHARED_SYSTEM_FILES } from "../../engine/windows";
import { hasWildcard } from "../../host/wildcards";
import { maskConstants } from "../constants";
import type { Context } from "../context";
import type { Entry } from "../entry";
import { refuseIfLater } from "../later-feature";

export type FilesEntry = Entry<typeof FILES>;

/** The rules between the parameters and flags of one entry. */
export function checkFilesEntry(context: Context, { values, flags, at }: FilesEntry, isTemporary: boolean): void {
  const { problems } = context;
  const isExternal = flags.has("external");
  if (values.DestDir === undefined && !flags.has("dontcopy")) {
    problems.error("missing-parameter", at("DestDir"), "This [Files] entry needs a DestDir parameter, such as {app}.");
  }
  if (maskConstants(values.DestName ?? "").includes("\\")) {
    problems.error("invalid-value", at("DestName"), "DestName cannot hold a backslash. Put the folder in DestDir.");
  }
  if (values.DestName && hasWildcard(values.Source)) {
    problems.error("conflicting-parameters", at("DestName"), "DestName cannot be used when Source has a wildcard.");
  }
  if (isExternal && values.Excludes?.length) {
    refuseIfLater(problems, at("Excludes"), "Excludes with the flag external", EXTERNAL_EXCLUDES_VERSION);
  }
  if (!isExternal && values.ExternalSize !== undefined) {
    problems.error("missing-flag", at("ExternalSize"), "The ExternalSize parameter needs the flag external.");
  }
  for (const [flag, place] of flags) {
    if (isTemporary && LASTING_FILE_FLAGS.some((lasting) => lasting === flag)) {
      problems.error(
        "conflicting-flags",
        place,
        `The flag ${flag} cannot be used on a file that is deleted after the installation.`,
      );
    }
    if (flag === "gacinstall" && !values.StrongAssemblyName) {
      problems.error("missing-parameter", place, "The flag gacinstall needs a StrongAssemblyName parameter.");
    }
    if (flag === "sharedfile" && values.DestDir?.startsWith("{syswow64}")) {
      problems.warning(
        "shared-file-in-syswow64",
        place,
        "Shared files are miscounted in {syswow64}. Use {sys} and the flag 32bit.",
      );
    }
  }
  if (values.CopyMode) {
    const flag = COPY_MODES[values.CopyMode];
    problems.warning(
      "obsolete",
      at("CopyMode"),
      `CopyMode is obsolete. ${flag ? `Use the flag ${flag}.` : "Remove it."}`,
    );
  }
}

/** Refuses files that would harm Windows where this entry puts them. */
export function checkSystemFile({ problems }: Context, { values, flags, at }: FilesEntry, name: string): void {
  const lowered = name.toLowerCase();
  const toSystem = values.DestDir === "{sys}" || values.DestDir === "{sys}\\";
  if (toSystem && flags.has("ignoreversion") && !lowered.endsWith(".scr")) {
    const message = `With ignoreversion, "${name}" can replace a newer file in the system folder.`;
    problems.warning("unsafe-system-file", at("Source"), message);
  }
  if (flags.has("allowunsafefiles")) return;
  if (toSystem && CORE_SYSTEM_FILES.includes(lowered)) {
    problems.error(
      "unsafe-system-file",
      at("Source"),
      `"${name}" is part of Windows and must not be installed to {sys}.`,
    );
  }
  if (!toSystem && (flags.has("regserver") || flags.has("regtypelib")) && SHARED_SYSTEM_FILES.includes(lowered)) {
    problems.error(
      "unsafe-system-file",
      at("Source"),
      `"${name}" is shared by all programs. Register it only in {sys}.`,
    );
  }
}
