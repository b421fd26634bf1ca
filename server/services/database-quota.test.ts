import { randomBytes } from "node:crypto";
import { Readable } from "node:stream";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { closeDb } from "../db";
import { createAuthor, createBuildableProject, createMember, setProduct } from "../testing/authors";
import { useTestDatabase } from "../testing/database";
import { DESIGN_STEP_BYTES } from "./database-quota";
import { replaceDesign, replaceWithFolder } from "./projects/replace-project";
import { importTemplate } from "./templates/template-file";

await useTestDatabase();
afterAll(closeDb);
afterEach(() => vi.unstubAllEnvs());

const FULL = /used up their .* for designs, history and logs/;
const allowSteps = (steps) => vi.stubEnv("SETUPSMITH_MAX_ACCOUNT_DATABASE_BYTES", String(steps * DESIGN_STEP_BYTES));
/** Postgres cannot compress it. */
const noise = (steps) => randomBytes(0.75 * steps * DESIGN_STEP_BYTES).toString("base64");
const addCode = (id, steps) => [{ type: "add", list: "code", entry: { id, name: id, text: `// ${noise(steps)}` } }];

function publish({ api }, projectId) {
  const details = { name: "Notes", description: "", tags: [], questions: [] };
  return api.template.publish({ projectId, details, audience: "workspace", notes: "", files: [], assets: [] });
}

test("a full account adds nothing in any of its workspaces, until a project is deleted for good", async () => {
  const [author, other] = [await createAuthor(), await createAuthor()];
  const { api, workspaceId } = author;
  const [projectId, spareId] = [await createBuildableProject(author), await createBuildableProject(author)];
  const { id: second } = await api.workspace.create({ name: "More" });
  const { id: buildId } = await api.build.start({ projectId });
  const { id: key } = await publish(author, projectId);
  const { spec } = await api.project.get({ projectId });
  const guest = await createMember(workspaceId, "editor");
  const { id: guestsId } = await guest.api.project.create();
  const release = { files: [], emptyFolders: [], sourceNames: [] };

  allowSteps(2);
  const additions = [
    () => api.project.create({ workspaceId: second }),
    () => guest.api.project.create({ workspaceId }),
    () => guest.api.project.move({ projectId: guestsId, workspaceId }),
    () => api.project.duplicate({ projectId }),
    () => api.project.import({ release, main: "setup.iss" }),
    () => api.payload.commit({ projectId, release }),
    () => replaceDesign(author, projectId, spec),
    () => replaceWithFolder(author, projectId, release),
    () => api.history.name({ projectId, version: "current", name: "One more" }),
    () => api.history.restore({ projectId, version: 1 }),
    () => api.build.start({ projectId }),
    () => api.build.again({ buildId }),
    () => publish(author, projectId),
    () => api.template.use({ key, version: 1, answers: [] }),
    () => importTemplate(author, { workspaceId, name: "a.zip" }, Readable.from([])),
  ];
  for (const add of additions) await expect(add(), String(add)).rejects.toThrow(FULL);
  await other.api.project.create();
  await api.project.edit({ projectId, baseRevision: 0, edits: setProduct({ name: "Still saves" }) });

  await api.project.delete({ projectId: spareId });
  await expect(api.project.create()).rejects.toThrow(FULL);
  await api.project.erase({ projectId: spareId });
  await api.project.create();
});

test.each([
  ["a design", "Project", "spec"],
  ["a version", "ProjectVersion", "spec"],
  ["a build's design", "Build", "spec"],
  ["a build's problems", "Build", "problems"],
  ["a log", "BuildLogLine", "text"],
  ["a list of files", "Manifest", "content"],
  ["a template", "TemplateVersion", "document"],
])("%s counts", async (_, table, column) => {
  const author = await createAuthor();
  await author.db.$executeRaw`truncate "Project", "Manifest", "Template" cascade`;
  const projectId = await createBuildableProject(author);
  await author.api.build.start({ projectId });
  await publish(author, projectId);
  allowSteps(3);
  await author.api.project.create();
  await author.db.$executeRawUnsafe(`update "${table}" set "${column}" = '"${noise(2)}"'`);
  await expect(author.api.project.create()).rejects.toThrow(FULL);
});

test("a design grows until the room is used twice over, and can then still shrink", async () => {
  const author = await createAuthor();
  const projectId = await createBuildableProject(author);
  const edit = (edits) => author.api.project.edit({ projectId, baseRevision: 0, edits });
  allowSteps(2);
  await edit(addCode("first", 3));
  await edit(addCode("second", 2));
  await expect(edit(addCode("third", 1))).rejects.toThrow(FULL);
  await edit([{ type: "remove", list: "code", id: "second" }]);
  await edit(addCode("third", 1));
});

test("authors who take turns cannot fill the history", async () => {
  const author = await createAuthor();
  const projectId = await createBuildableProject(author);
  const authors = [author, await createMember(author.workspaceId, "editor")];
  await author.api.project.edit({ projectId, baseRevision: 0, edits: addCode("large", 1) });
  allowSteps(2);
  const editInTurn = (turn) =>
    authors[turn % 2].api.project.edit({ projectId, baseRevision: 0, edits: setProduct({ name: `Turn ${turn}` }) });
  for (const turn of [1, 2, 3]) await editInTurn(turn);
  await expect(editInTurn(4)).rejects.toThrow(FULL);
});
