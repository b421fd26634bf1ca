import { choice, toggle } from "../../kinds/fields";
import { Code, joinCode, pascal } from "../../pascal/code";
import { compareVersions } from "../../text/compare-versions";
import type { Trial } from "../../trial/trial";
import { defineTest, invalid, isYes } from "../test-kind";

const group = "The PC";

function isAtLeast({ windows }: Trial, release: string): boolean {
  return compareVersions(windows.join("."), release) >= 0;
}

const ARCHITECTURES = {
  "64bit": { routine: "IsWin64", holds: (trial: Trial): boolean => trial.architecture !== "x86" },
  x86: { routine: "IsX86OS", holds: (trial: Trial): boolean => trial.architecture === "x86" },
  x64: { routine: "IsX64OS", holds: (trial: Trial): boolean => trial.architecture === "x64" },
  arm64: { routine: "IsArm64", holds: (trial: Trial): boolean => trial.architecture === "arm64" },
  x64compatible: {
    routine: "IsX64Compatible",
    holds: (trial: Trial): boolean =>
      trial.architecture === "x64" || (trial.architecture === "arm64" && isAtLeast(trial, "10.0.22000")),
  },
};

export const architecture = defineTest({
  label: "Architecture",
  help: "32-bit, x64 or Arm64",
  group,
  fields: {
    architecture: choice({ label: "Architecture" }, [
      { value: "64bit", label: "64-bit" },
      { value: "x86", label: "32-bit" },
      { value: "x64", label: "x64" },
      { value: "arm64", label: "Arm64" },
      { value: "x64compatible", label: "able to run x64 programs" },
    ]),
  },
  sentence: () => "Windows [is|is not] <architecture>",
  code: (test) => new Code(ARCHITECTURES[test.architecture].routine),
  term: (test) => ({ parameter: "Check", name: ARCHITECTURES[test.architecture].routine }),
  holds: (test, trial) => ARCHITECTURES[test.architecture].holds(trial),
});

export const windows = defineTest({
  label: "Windows version",
  help: "A release or a later one",
  group,
  fields: {
    release: choice({ label: "Release" }, [
      { value: "10.0.10240", label: "Windows 10" },
      { value: "10.0.14393", label: "Windows 10 1607 or Server 2016" },
      { value: "10.0.17763", label: "Windows 10 1809 or Server 2019" },
      { value: "10.0.18362", label: "Windows 10 1903" },
      { value: "10.0.19041", label: "Windows 10 2004" },
      { value: "10.0.19044", label: "Windows 10 21H2" },
      { value: "10.0.19045", label: "Windows 10 22H2" },
      { value: "10.0.20348", label: "Windows Server 2022" },
      { value: "10.0.22000", label: "Windows 11" },
      { value: "10.0.22621", label: "Windows 11 22H2" },
      { value: "10.0.22631", label: "Windows 11 23H2" },
      { value: "10.0.26100", label: "Windows 11 24H2 or Server 2025" },
      { value: "10.0.26200", label: "Windows 11 25H2" },
      { value: "6.3.9600", label: "Windows 8.1 or Server 2012 R2" },
      { value: "6.2.9200", label: "Windows 8 or Server 2012" },
    ]),
  },
  sentence: () => "The PC runs [at least|something older than] <release>",
  code: ({ release }) => pascal`SsWindowsVersion_IsAtLeast(${joinCode(release.split(".").map(Number), ", ")})`,
  holds: ({ release }, trial) => isAtLeast(trial, release),
});

const restartFields = {
  renames: toggle({ label: "files to replace" }, true),
  update: toggle({ label: "Windows Update" }, false),
  servicing: toggle({ label: "Windows features" }, false),
  domainJoin: toggle({ label: "joining a domain" }, false),
  computerName: toggle({ label: "a new computer name" }, false),
};

type Reason = keyof typeof restartFields;

const RESTART_CODE: Record<Reason, Code> = {
  renames: pascal`SsRestart_ForRenames`,
  update: pascal`SsRestart_ForUpdate`,
  servicing: pascal`SsRestart_ForServicing`,
  domainJoin: pascal`SsRestart_ForDomainJoin`,
  computerName: pascal`SsRestart_ForComputerName`,
};

function reasonsOf(test: Record<Reason, boolean>): Reason[] {
  return (Object.keys(restartFields) as Reason[]).filter((reason) => test[reason]);
}

function restartFacts(test: Record<Reason, boolean>): Code[] {
  return reasonsOf(test).map((reason) => RESTART_CODE[reason]);
}

export const pendingRestart = defineTest({
  label: "Pending restart",
  help: "Windows waits to be restarted",
  group,
  fields: restartFields,
  sentence: () => "[A|No] restart is pending for <renames> <update> <servicing> <domainJoin> <computerName>",
  faults: (test) => (reasonsOf(test).length > 0 ? [] : [invalid("renames", "Tick at least one reason for a restart.")]),
  code: (test) => (reasonsOf(test).length > 0 ? pascal`(${joinCode(restartFacts(test), " or ")})` : pascal`False`),
  facts: restartFacts,
  holds: (test, trial) =>
    reasonsOf(test).some((reason) =>
      isYes(trial, `restart ${reason}`, `A restart is pending for ${restartFields[reason].label}`),
    ),
});
