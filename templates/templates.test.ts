import { describe, expect, test } from "vitest";
import { compileText } from "@/compiler/testing/compile-text";
import { checkSpec, emitScript, encodeScript, formatProjectFile } from "@/spec";
import { parseTemplate } from "@/spec/templates/document";
import { effectsOf } from "@/spec/templates/effects";
import { listingOf } from "@/spec/testing";
import { SHIPPED_TEMPLATES } from ".";
import { FULL_ANSWERS, projectFrom, TYPICAL_FILES } from "./testing";

const REQUIRED_ANSWERS = { "host-name.value": "Big Editor", "host-program.value": "editor.exe" };

function build(name, answers, product) {
  const [spec, payload] = [projectFrom(name, answers, product), listingOf(...TYPICAL_FILES[name])];
  const script = emitScript(spec, payload);
  const files = Object.fromEntries(TYPICAL_FILES[name].map((path) => [`files/${path}`, "x"]));
  const problems = [
    ...checkSpec(spec, { payload, assets: [] }),
    ...compileText(encodeScript(script), files).diagnostics,
  ];
  return { text: script.text, problems: problems.map(({ code, message }) => `${code}: ${message}`) };
}

describe.each(Object.keys(SHIPPED_TEMPLATES))("the template %s", (name) => {
  test.each([
    ["the fewest answers", REQUIRED_ANSWERS, {}],
    ["every answer", FULL_ANSWERS, {}],
    ["no publisher, on 32 bits", FULL_ANSWERS, { publisher: "", architecture: "x86" }],
    [
      "awkward names, on Arm",
      FULL_ANSWERS,
      { name: "Töol & 工 (Pro)", publisher: "Acme, Inc.", architecture: "arm64" },
    ],
    ["a name that no folder can have", FULL_ANSWERS, { name: 'Tool: "Pro"/2' }],
    ...["user", "machine", "ask"].map((scope) => [
      `the scope ${scope}`,
      { ...FULL_ANSWERS, "install.scope": scope },
      {},
    ]),
  ])("builds without any problem, given %s", (_case, answers, product) => {
    expect(build(name, answers, product).problems).toEqual([]);
  });

  test("holds no custom code, and no value that is the default anyway", () => {
    const { spec } = parseTemplate(SHIPPED_TEMPLATES[name]);
    expect(effectsOf(spec).map(({ title }) => title)).not.toContain("Custom code");
    const { $schema: _, ...shortest } = JSON.parse(formatProjectFile(spec));
    expect(SHIPPED_TEMPLATES[name].spec).toEqual(shortest);
  });
});

test.each([
  ["dotnet-desktop", "dotnet-version", "8.0", ["WindowsDesktop/8.0."]],
  ["dotnet-desktop", "dotnet-version", "4.8", ["go.microsoft.com"]],
  ["dotnet-desktop", "dotnet-version", "", []],
  ["qt-cpp", "runtime-version", "14.44", ["vc_redist.x64.exe"]],
  ["qt-cpp", "runtime-version", "", []],
])("%s with the %s '%s' downloads just that runtime", (name, id, version, addresses) => {
  const { text, problems } = build(name, { [`${id}.value`]: version });
  expect(problems).toEqual([]);
  expect(text.match(/'https:\/\/[^']+'/g) ?? []).toEqual(addresses.map((part) => expect.stringContaining(part)));
});

test("a mistyped version of .NET is reported, not taken for a self-contained app", () => {
  expect(build("dotnet-desktop", { "dotnet-version.value": "net8.0" }).problems).toEqual([
    expect.stringContaining("invalid-version"),
  ]);
});
