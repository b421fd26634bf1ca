import fc from "fast-check";
import { expect, test } from "vitest";
import { compileText } from "@/compiler/testing/compile-text";
import { applyEdits, checkSpec, emitScript, encodeScript } from "..";
import { installedFiles, installedMainProgram } from "../installed-files";
import { listingOf, specWith } from "../testing";
import { patternsWithin } from "./excludes";
import { filePlan } from "./file-plan";
import { assignTo, include, leaveOut, sendTo } from "./payload-edits";
import { releaseChanges } from "./release-changes";
import { moveTargets } from "./target-edits";
import { targetTree } from "./target-tree";

const PATHS = ["tool.exe", "tool.pdb", "docs/a,b.txt", "docs/x.pdb", "docs/api/i.htm", "lib/docs/n.txt", "lib/{x}.dll"];
const payload = listingOf(...PATHS);
const start = specWith({
  files: [{ excludes: "*.pdb" }],
  shortcuts: [],
  run: [],
  components: ["one", "two"].map((id) => ({ id, label: id })),
});
const contextOf = (spec) => ({ spec, payload, assets: [] });
const installed = (spec) => installedFiles(contextOf(spec)).sort();
const codesOf = (changes, listing = payload) =>
  checkSpec(specWith(changes), { payload: listing, assets: [] }).map(({ code }) => code);

/** Applies an action such as `leaveOut` to a path of the payload. */
function act(spec, path, action) {
  const plan = filePlan(contextOf(spec));
  return applyEdits(spec, action([plan.tree.find(path)], plan));
}

function compiledPaths(spec) {
  const files = Object.fromEntries(PATHS.map((path) => [`files/${path}`, path]));
  const { model, diagnostics } = compileText(encodeScript(emitScript(spec, payload)), files);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return model.tables.files.flatMap(({ destination }) => destination || []).sort();
}

function targetsOf(spec) {
  const tree = targetTree(filePlan(contextOf(spec)), spec.folders, []);
  const all = (node) => [node, ...tree.childrenOf(node).flatMap(all)];
  return tree.roots.flatMap(all);
}

const somePath = fc.constantFrom(
  ...PATHS.filter((path) => !path.endsWith(".pdb")),
  "docs",
  "docs/api",
  "lib",
  "lib/docs",
);

test("however files are assigned, each is installed once and where it was", () => {
  const assignments = fc.array(fc.tuple(somePath, fc.constantFrom("one", "two", "")), { maxLength: 5 });
  fc.assert(
    fc.property(assignments, (steps) => {
      const spec = steps.reduce(
        (last, [path, id]) => act(last, path, (nodes, plan) => assignTo(id, nodes, plan)),
        start,
      );
      expect(compiledPaths(spec)).toEqual(installed(start));
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("after any drags, the PC's tree shows what the compiler packs", () => {
  const actions = fc.constantFrom(
    leaveOut,
    include,
    (nodes, plan) => sendTo("{autodocs}\\Tool", nodes, plan),
    (nodes, plan) => sendTo("{tmp}", nodes, plan, true),
    (nodes, plan) => assignTo("one", nodes, plan),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(somePath, actions), { maxLength: 6 }), (steps) => {
      const spec = steps.reduce((last, [path, action]) => act(last, path, action), start);
      const shown = targetsOf(spec).filter(({ isFolder, landings }) => !isFolder && !landings[0].leftOut);
      expect(new Set(shown.map(({ path }) => path))).toEqual(new Set(compiledPaths(spec)));
    }),
    { seed: 2, numRuns: 60 },
  );
});

test("an action and its opposite leave no rule behind", () => {
  const assigned = act(start, "docs", (nodes, plan) => assignTo("one", nodes, plan));
  expect(assigned.files[1]).toMatchObject({ source: "docs", destination: "{app}\\docs", excludes: "*.pdb" });
  expect(act(assigned, "docs", (nodes, plan) => assignTo("", nodes, plan))).toEqual(start);
  expect(act(act(start, "docs/a,b.txt", leaveOut), "docs/a,b.txt", include)).toEqual(start);
});

test("a file that a pattern leaves out can be brought back alone", () => {
  expect(installed(act(start, "tool.pdb", include))).toEqual([...installed(start), "{app}\\tool.pdb"].sort());
});

test("a moved folder takes along the rules and folders inside it", () => {
  const assigned = act(start, "docs/api", (nodes, plan) => assignTo("one", nodes, plan));
  const before = { ...assigned, folders: specWith({ folders: [{ path: "{app}\\docs\\notes" }] }).folders };
  const move = { node: targetsOf(before).find(({ id }) => id === "{app}\\docs"), into: "{autodocs}", name: "Help" };
  const after = applyEdits(before, moveTargets([move], filePlan(contextOf(before)), before.folders));
  expect(installed(after).slice(-2)).toEqual(["{autodocs}\\Help\\a,b.txt", "{autodocs}\\Help\\api\\i.htm"]);
  expect(after.folders[0].path).toBe("{autodocs}\\Help\\notes");
});

test("the main program is found where its own rule puts it", () => {
  const spec = specWith({ files: [{}, { source: "tool.exe", destination: "{app}\\bin", newName: "t.exe" }] });
  expect(installedMainProgram(contextOf(spec))).toBe("{app}\\bin\\t.exe");
});

test("patterns keep their meaning further down", () => {
  const patterns = ["*.pdb", "\\docs\\old", "\\lib\\old", "d*\\tmp", "\\top"];
  expect(patternsWithin(patterns, "docs")).toEqual(["*.pdb", "\\old", "d*\\tmp", "\\tmp"]);
});

test("two files may share a path only under different conditions", () => {
  const rival = { source: "tool.pdb", destination: "{app}\\lib\\docs", newName: "N.txt" };
  expect(codesOf({ files: [{}, rival] })).toEqual(["same-destination"]);
  expect(codesOf({ files: [{}, { ...rival, component: "one" }], components: start.components })).toEqual([]);
});

test.each([
  ["invalid-file-name", { files: [{}, { source: "tool.pdb", newName: "a:b" }] }],
  ["missing-source", { files: [{}, { origin: "beside" }] }],
  ["invalid-path", { files: [{}, { origin: "beside", besidePath: "C:\\key.lic" }] }],
  ["downgrades-shared-file", { files: [{}, { source: "lib", destination: "{sys}" }] }],
  ["fonts-not-registered", { files: [{}, { source: "lib", destination: "{autofonts}" }] }],
  ["opens-shared-folder", { folders: [{ path: "{win}", permissions: [{ id: "p", type: "grant" }] }] }],
])("%s", (code, changes) => {
  expect(codesOf(changes)).toContain(code);
});

test("a comma that would drop a neighbour is refused", () => {
  expect(codesOf({ files: [{}, { source: "a,b" }] }, listingOf("tool.exe", "a,b", "a b"))).toEqual(["ambiguous-comma"]);
});

test("a rule's fields become the engine's flags", () => {
  const permissions = [{ id: "p", type: "grant" }];
  const special = { shared: true, replaceAtRestart: true, register: "server", overwrite: "version", hidden: true };
  const files = [
    {},
    { source: "tool.exe", ...special, permissions },
    { source: "tool.pdb", destination: "{autofonts}" },
  ];
  const { text } = emitScript(specWith({ files }), payload);
  expect(text).toContain(
    "Permissions: users-modify; Attribs: hidden; Flags: restartreplace uninsrestartdelete sharedfile regserver",
  );
  expect(text).toContain('DestDir: "{autofonts}"; FontInstall: "tool"');
  expect(compiledPaths(specWith({ files }))).toHaveLength(PATHS.length);
});

test("releases are compared by content, whatever the case of their paths", () => {
  const release = (files) => ({ files: Object.entries(files).map(([path, sha256]) => ({ path, sha256, size: 1 })) });
  const changes = releaseChanges(release({ a: "1", b: "1", c: "1" }), release({ A: "1", b: "2", d: "1" }));
  expect(changes).toEqual({ added: ["d"], changed: ["b"], removed: ["c"] });
});
