import type { Requirement } from "../kinds/requirement";
import { negated } from "./condition";
import { createTest } from "./tests";

export type RequirementPreset = { label: string; help: string; values(): Requirement };

export const NO_PENDING_RESTART: RequirementPreset = {
  label: "No pending restart",
  help: "Windows has no files waiting to be replaced",
  values: () => ({
    condition: negated(createTest("pendingRestart")),
    message: "Windows is waiting for a restart. Restart the PC, then run Setup again.",
  }),
};

export const REQUIREMENT_PRESETS: readonly RequirementPreset[] = [
  {
    label: "Windows version",
    help: "Windows 10 or later, or another release",
    values: () => ({
      condition: createTest("windows", { release: "10.0.10240" }),
      message: "{product:name} needs a newer version of Windows.",
    }),
  },
  NO_PENDING_RESTART,
  {
    label: "Another program, by its registry key",
    help: "A service has one under SYSTEM\\CurrentControlSet\\Services",
    values: () => ({
      condition: createTest("registryKey"),
      message: "{product:name} needs another program, which is not installed.",
    }),
  },
  {
    label: "Another program, by its file",
    help: "Such as its main program",
    values: () => ({
      condition: createTest("file"),
      message: "{product:name} needs another program, which is not installed.",
    }),
  },
  {
    label: "No newer version installed",
    help: "Prevents a downgrade",
    values: () => ({
      condition: negated(createTest("installedVersion", { operator: "above", version: "{product:version}" })),
      message: "A newer version of {product:name} is already installed.",
    }),
  },
  { label: "Something else", help: "Any condition", values: () => ({ condition: null, message: "" }) },
];
