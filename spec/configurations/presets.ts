import { createEntry, type Edit } from "../edits";
import type { Configuration } from "../kinds/configuration";
import { newId } from "../kinds/fields";
import type { Spec } from "../schema";
import { freeName } from "../variables/check-value";

export type ConfigurationPreset = { label: string; help: string; edits(spec: Spec): Edit[] };

function add(spec: Spec, configurations: (Partial<Configuration> & { name: string })[]): Edit[] {
  const taken = new Set(spec.configurations.map(({ name }) => name.toLowerCase()));
  return configurations
    .filter(({ name }) => !taken.has(name.toLowerCase()))
    .map((values) => ({ type: "add", list: "configurations", entry: createEntry("configurations", values) }));
}

function architectures(spec: Spec, ...names: ("x86" | "x64" | "arm64")[]): Edit[] {
  return add(
    spec,
    names.map((name) => ({ name, architecture: name, suffix: `-${name}` })),
  );
}

function testAndRelease(spec: Spec): Edit[] {
  const channel = createEntry("variables", { name: freeName("Channel", spec), type: "text", value: "release" });
  const values = [{ id: newId(), type: "value" as const, variable: channel.id, value: "test" }];
  const added = add(spec, [{ name: "Release" }, { name: "Test", suffix: "-test", values }]);
  return added.length === 0 ? [] : [{ type: "add", list: "variables", entry: channel }, ...added];
}

function blank(spec: Spec): Edit[] {
  for (let number = spec.configurations.length + 1; ; number++) {
    const edits = add(spec, [{ name: `Variant ${number}`, suffix: number > 1 ? `-${number}` : "" }]);
    if (edits.length > 0) return edits;
  }
}

export const CONFIGURATION_PRESETS: readonly ConfigurationPreset[] = [
  { label: "64-bit and 32-bit", help: "x64 and x86.", edits: (spec) => architectures(spec, "x64", "x86") },
  {
    label: "Every architecture",
    help: "x64, x86 and arm64.",
    edits: (spec) => architectures(spec, "x64", "x86", "arm64"),
  },
  { label: "Release and test", help: "With a variable that tells them apart.", edits: testAndRelease },
  { label: "Blank", help: "One configuration, to set up yourself.", edits: blank },
];
