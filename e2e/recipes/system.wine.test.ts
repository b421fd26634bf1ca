import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { specWith } from "@/spec/testing";
import { buildSpec } from "../support/spec-installer";
import { openWine } from "../support/wine";

const wine = await openWine();
afterAll(() => wine.close());

const APP = "C:\\Töol & 工";
const TOOL = `"${APP}\\tool.exe"`;
const ENVIRONMENT = "HKLM\\System\\CurrentControlSet\\Control\\Session Manager\\Environment";
const RUN = "Software\\Microsoft\\Windows\\CurrentVersion\\Run";
const FONTS = "Software\\Microsoft\\Windows NT\\CurrentVersion\\Fonts";
const FONT = "Töol 工 Sans (TrueType)";
// Wine's netsh does nothing but print its arguments, and its shell prints each refresh.
const TRACED = { env: { WINEDEBUG: "-all,fixme+netsh,trace+shell" } };

const text = (data) => ({ type: "string", data });
const set = (key, ...value) => wine.run("reg", ["add", key, ...value, "/f"]);
const refreshes = ({ stderr }) => /SHChangeNotify \(0x0?8000000/.test(stderr);
const tasks = () => readdirSync(wine.hostPath("C:\\windows\\system32\\Tasks")).sort();
const taskNamed = (name) => readFileSync(path.join(wine.scratch, `${name} task.xml`), "utf16le");

/** Each call's arguments, with bars between them. */
function netshCalls({ stderr }) {
  const unescaped = (_whole, code) => (code === "\\" ? code : String.fromCharCode(`0x${code}`));
  return Array.from(stderr.matchAll(/netsh:\w+ stub: \S+ L"(.*)"/g), ([, call]) =>
    call.replaceAll('" L"', "|").replace(/\\(\\|\w{4})/g, unescaped),
  );
}

// Wine's Task Scheduler drops most of what it is given, so the test keeps that.
const KEEP_TASKS = `procedure DeinitializeSetup;
var
  Found: TFindRec;
begin
  if FindFirst(ExpandConstant('{tmp}\\*.xml'), Found) then
    repeat
      CopyFile(ExpandConstant('{tmp}\\') + Found.Name, ExpandConstant('{src}\\..\\') + Found.Name, False);
    until not FindNext(Found);
  FindClose(Found);
end;`;

/** One of Wine's own fonts, under a name that no PC has. */
function renamedFont(name) {
  const wide = (words) => Buffer.from(words, "utf16le").swap16().toString("latin1");
  const font = readFileSync("/usr/share/wine/fonts/tahomabd.ttf", "latin1");
  return Buffer.from(font.replaceAll(wide("Tahoma Bold"), wide(name)), "latin1");
}

const extras = { type: "task", task: "extras" };
const forEveryone = { type: "scope", scope: "machine" };
const setup = await buildSpec(
  wine.scratch,
  specWith({
    install: { scope: "ask", folder: APP },
    tasks: [{ id: "extras", name: "extras", label: "Extras" }],
    code: [{ text: KEEP_TASKS }],
    variables: [
      { name: "Note", switch: "Note", value: 'a "b" <&> 100%' },
      { name: "Port", switch: "Port", value: "8080" },
    ],
    recipes: [
      { type: "environmentVariable", name: "TOOL_HOME" },
      { type: "environmentVariable", name: "TOOL_NOTE", value: "{var:Note}" },
      { type: "environmentVariable", name: "TOOL_DATA", value: "%ProgramData%\\Tool" },
      { type: "environmentVariable", name: "TOOL_KEPT", value: "ours", ifSet: "keep" },
      { type: "addToPath", variable: "TOOL_PLUGINS" },
      { type: "fileType", extensions: ".Free, taken", arguments: "--open", condition: extras },
      { type: "urlProtocol", arguments: "--link %1 --now", condition: extras },
      { type: "startAtSignIn", arguments: "--note {var:Note}", condition: extras },
      { type: "firewallRule", name: "Tool & co", ports: "{var:Port}, 90-99", condition: forEveryone },
      {
        type: "scheduledTask",
        name: "Töol & 工",
        trigger: "weekly",
        day: "Friday",
        time: "7:30",
        arguments: "{var:Note}",
      },
      { type: "scheduledTask", name: "Greeter", trigger: "signIn", condition: extras },
      { type: "fonts", source: "{app}\\fonts" },
    ],
  }),
  {
    "files/fonts/more/sans.ttf": renamedFont("Töol 工 Sans"),
    "files/fonts/theirs.ttf": renamedFont("Their Serif"),
    "files/fonts/licence.txt": "free",
  },
);

test("an install for everyone changes the system, an upgrade keeps it single, and uninstalling restores it", async () => {
  await set(ENVIRONMENT, "/v", "TOOL_HOME", "/t", "REG_EXPAND_SZ", "/d", "%SystemDrive%\\Old");
  await set(ENVIRONMENT, "/v", "TOOL_KEPT", "/d", "theirs");
  await set("HKLM\\Software\\Classes\\.taken", "/ve", "/d", "Other.File");
  await set("HKLM\\Software\\Classes\\tool\\shell\\open\\command", "/ve", "/d", "other.exe %1");
  await set(`HKLM\\${FONTS}`, "/v", "Their Serif (TrueType)", "/d", "serif.ttf");
  writeFileSync(wine.hostPath("C:\\windows\\Fonts\\sans.ttf"), "another font");
  const before = await wine.snapshot();

  const first = await wine.install(setup, ["/ALLUSERS", "/TASKS=extras"], TRACED);
  expect([first.exitCode, refreshes(first)]).toEqual([0, true]);
  expect(await wine.readRegistry(ENVIRONMENT)).toMatchObject({
    TOOL_HOME: text(APP),
    TOOL_NOTE: text('a "b" <&> 100%'),
    TOOL_DATA: { type: "expandsz", data: "%ProgramData%\\Tool" },
    TOOL_KEPT: text("theirs"),
    TOOL_PLUGINS: { data: APP },
  });
  const usualIn = async (key) => (await wine.readRegistry(`HKLM\\Software\\Classes\\${key}`))?.[""].data;
  expect(await usualIn(".free")).toBe("Acme.Tool.free");
  expect(await usualIn(".taken")).toBe("Other.File");
  expect(await usualIn("Acme.Tool.taken\\shell\\open\\command")).toBe(`${TOOL} --open "%1"`);
  expect(await usualIn("tool\\shell\\open\\command")).toBe(`${TOOL} --link "%1" --now`);
  expect((await wine.readRegistry(`HKLM\\${RUN}`)).Tool).toEqual(text(`${TOOL} --note "a \\"b\\" <&> 100%"`));
  const rule = "advfirewall|firewall|add|rule|name=Tool & co|dir=in|action=allow|profile=domain,private";
  const removal = "advfirewall|firewall|delete|rule|name=Tool & co";
  const callsFor = (port) => [
    removal,
    ...["tcp", "udp"].map(
      (protocol) => `${rule}|protocol=${protocol}|localport=${port},90-99|program=${APP}\\tool.exe`,
    ),
  ];
  expect(netshCalls(first)).toEqual(callsFor(8080));
  expect(taskNamed("Töol & 工")).toContain("<Friday/>");
  expect(taskNamed("Töol & 工")).toContain("T07:30:00");
  expect(taskNamed("Töol & 工")).toContain('<Arguments>"a \\"b\\" &lt;&amp;&gt; 100%"</Arguments>');
  expect(tasks()).toEqual(["Greeter", "Töol & 工"]);
  expect(taskNamed("Greeter")).toContain("<LogonTrigger>");
  expect(await wine.readRegistry(`HKLM\\${FONTS}`)).toMatchObject({
    [FONT]: text("sans_1.ttf"),
    "Their Serif (TrueType)": text("serif.ttf"),
  });

  const second = await wine.install(setup, ["/ALLUSERS", "/TASKS=", "/Port=81", "/Note=new"], TRACED);
  expect([second.exitCode, refreshes(second), netshCalls(second)]).toEqual([0, true, callsFor(81)]);
  expect([await usualIn(".free"), await usualIn("tool\\shell\\open\\command")]).toEqual([undefined, "other.exe %1"]);
  expect(tasks()).toEqual(["Töol & 工"]);
  expect(readdirSync(wine.hostPath("C:\\windows\\Fonts"))).toEqual(["sans.ttf", "sans_1.ttf"]);
  expect((await wine.readRegistry(ENVIRONMENT)).TOOL_NOTE).toEqual(text("new"));

  await set(ENVIRONMENT, "/v", "TOOL_DATA", "/d", "changed by its user");
  const last = await wine.uninstall(APP, [], TRACED);
  expect([last.exitCode, netshCalls(last)]).toEqual([0, [removal]]);
  expect(await wine.changesSince(before)).toEqual([expect.stringMatching(/^added .*Environment : TOOL_DATA$/)]);
});

test("an install for one user stays in that user's places, and refreshes nothing that it did not write", async () => {
  await set("HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall\\Other");
  const before = await wine.snapshot();
  const result = await wine.install(setup, ["/CURRENTUSER", "/TASKS="], TRACED);
  expect([result.exitCode, refreshes(result), netshCalls(result)]).toEqual([0, false, []]);
  expect(result.log).not.toContain("Wrote HKLM");
  expect(await wine.readRegistry("HKCU\\Environment")).toMatchObject({ TOOL_HOME: text(APP), TOOL_KEPT: text("ours") });
  const font = (await wine.readRegistry(`HKCU\\${FONTS}`))[FONT].data;
  expect([font, existsSync(wine.hostPath(font))]).toEqual([expect.stringMatching(/tester.*\\Fonts\\sans.ttf$/), true]);
  expect(taskNamed("Töol & 工 (tester)")).toMatch(/tester<\/UserId><LogonType>InteractiveToken/);
  await wine.uninstall(APP);
  expect(await wine.changesSince(before)).toEqual([]);
});

test("each failure is named, the other recipes go on, and Setup fails", async () => {
  await set(ENVIRONMENT, "/v", "TOOL_HOME", "/t", "REG_DWORD", "/d", "7");
  for (const folder of ["system32", "syswow64"]) rmSync(wine.hostPath(`C:\\windows\\${folder}\\schtasks.exe`));
  const result = await wine.install(setup, ["/ALLUSERS", "/TASKS=", "/Port=80 profile=any"], TRACED);
  expect([result.exitCode, netshCalls(result)]).toEqual([20, []]);
  expect(result.log.match(/(?<=Failed: ).*/g)).toEqual([
    expect.stringMatching(/TOOL_HOME, as it is not text/),
    expect.stringContaining('A firewall rule cannot be made with "80profile=any,90-99"'),
    expect.stringMatching(/could not start .*schtasks/),
  ]);
  expect(result.log).toContain(`Installed the font ${FONT}`);
});
