import { expect, test } from "vitest";
import { checkSpec, emitScript } from "../..";
import { listingOf, specWith } from "../../testing";

const payload = listingOf("tool.exe", "docs/a.txt");
const variables = [{ name: "Key", secret: true, value: "k" }];
const problemsOf = (recipes, scope = "machine") =>
  checkSpec(specWith({ install: { scope }, variables, recipes }), { payload, assets: [] }).map(({ code }) => code);
const scriptOf = (recipe, scope = "machine") =>
  emitScript(specWith({ install: { scope }, recipes: [recipe] }), payload).text.replace(/\s+/g, " ");

test.each([
  [{ type: "addToPath", variable: "A=B" }, "invalid-name"],
  [{ type: "environmentVariable" }, "invalid-name"],
  [{ type: "environmentVariable", name: "PATH" }, "replaces-shared-list"],
  [{ type: "environmentVariable", name: "KEY", value: "{var:Key}" }, "secret-in-the-open"],
  [{ type: "service", name: "a\\b" }, "invalid-name"],
  [{ type: "service", program: "tool.exe" }, "invalid-path"],
  [{ type: "service", program: "{app}\\other.exe" }, "target-not-installed"],
  [{ type: "service", account: "named" }, "missing-account"],
  [{ type: "service", account: "named", user: "me", password: "plain" }, "secret-in-the-open"],
  [{ type: "service", arguments: "--key {var:Key}" }, "secret-in-the-open"],
  [{ type: "firewallRule", name: " All" }, "invalid-name"],
  [{ type: "firewallRule", anyProgram: true }, "missing-ports"],
  ...["0", "65536", "9-1", "80,", "any"].map((ports) => [{ type: "firewallRule", ports }, "invalid-ports"]),
  [{ type: "fileType" }, "invalid-extension"],
  [{ type: "fileType", extensions: ".a, *.b" }, "invalid-extension"],
  [{ type: "fileType", extensions: ".EXE", claim: "always" }, "vital-extension"],
  [{ type: "urlProtocol", protocol: "https" }, "invalid-protocol"],
  [{ type: "scheduledTask", time: "24:00" }, "invalid-time"],
  [{ type: "scheduledTask", name: "a/b" }, "invalid-name"],
  [{ type: "scheduledTask", trigger: "boot" }, "nobody-signed-in"],
  [{ type: "fonts", source: "{app}\\docs" }, "no-fonts"],
  [{ type: "fonts", source: "{app}\\fonts" }, "target-not-installed"],
])("%j is reported as %s", (recipe, code) => {
  expect(problemsOf([recipe])).toEqual([code]);
});

test.each(["service", "firewallRule", "scheduledTask", "startAtSignIn"])(
  "a second %s needs a name of its own",
  (type) => {
    expect(problemsOf([{ type }, { type }])).toEqual(["repeated-name"]);
    expect(problemsOf([{ type }, { type, name: "Other" }])).toEqual([]);
  },
);

test.each([{ type: "service" }, { type: "firewallRule" }, { type: "scheduledTask", runAs: "system" }])(
  "%j is only for an install for everyone",
  (recipe) => {
    expect(problemsOf([recipe], "user")).toEqual(["recipe-needs-admin"]);
    expect(problemsOf([{ ...recipe, condition: { type: "scope", scope: "machine" } }], "ask")).toEqual([]);
    expect(scriptOf(recipe, "ask")).toMatch(/if IsAdminInstallMode then try Ss(Service|Firewall|ScheduledTask)_/);
  },
);

test.each([
  [{ type: "service", account: "own" }, "'automatic', 'NT SERVICE\\Tool', ''"],
  [{ type: "service", account: "system", password: "left over" }, "'LocalSystem', ''"],
  [
    { type: "firewallRule", direction: "out", action: "block", anyProgram: true, ports: "25", protocol: "tcp" },
    "'dir=out action=block profile=domain,private protocol=tcp' + ' remoteport=' + SsFirewall_Ports('25')]",
  ],
  [{ type: "scheduledTask", trigger: "interval", minutes: 90 }, "<Interval>PT90M</Interval>"],
  [{ type: "urlProtocol", arguments: "--link=%1" }, `'--link="%1"'`],
])("%j says %s", (recipe, expected) => {
  expect(scriptOf(recipe)).toContain(expected);
});
