import type { APIRequestContext } from "@playwright/test";
import { keyUpload } from "@/server/signing/testing/authority";
import { type Answer, callProcedure, callRoute, firstEventOf, resultOf } from "./calls";
import {
  type Clients,
  createTeam,
  DETAILS,
  type Ids,
  idOf,
  invite,
  type Person,
  PNG,
  RENAME,
  uploadOf,
  zipOf,
} from "./scene";

export type Row = {
  allowed: readonly Person[];
  /** What those get who are signed in and not allowed. A visitor gets 401, unless the call needs no account. */
  refusal?: number;
  isPublic?: boolean;
  /** Makes new things for a call that uses them up. Their ids replace the scene's. */
  fresh?(clients: Clients, ids: Ids): Promise<Ids>;
  call(client: APIRequestContext, name: string, ids: Ids): Promise<Answer>;
};

type Rule = Omit<Row, "call">;

const OWNER: Rule = { allowed: ["owner"] };
const EDITORS: Rule = { allowed: ["editor", "owner"] };
const MEMBERS: Rule = { allowed: ["viewer", "editor", "owner"] };
const ADMIN: Rule = { allowed: ["admin"], refusal: 403 };
const ANY_ACCOUNT: Rule = { allowed: ["stranger", "admin", ...MEMBERS.allowed] };
const ANYONE: Rule = { allowed: ["visitor", ...ANY_ACCOUNT.allowed] };
const TOKENS_ONLY: Rule = { allowed: [], refusal: 401 };
const OWN_TEMPLATE: Rule = { ...MEMBERS, isPublic: true };

function procedure(rule: Rule, input: (ids: Ids) => object = () => ({}), fresh?: Row["fresh"]): Row {
  return { ...rule, fresh, call: (client, name, ids) => callProcedure(client, name, { ...ids, ...input(ids) }) };
}

/** For a call whose input names nothing of the scene. */
function plain(rule: Rule, input: object = {}): Row {
  return { ...rule, call: (client, name) => callProcedure(client, name, input) };
}

function route(rule: Rule, data?: Buffer | object, address?: string): Row {
  return { ...rule, call: (client, name, ids) => callRoute(client, address ?? name, ids, data) };
}

const newProject: Row["fresh"] = async ({ owner }, { workspaceId }) => ({
  projectId: await idOf(owner, "project.create", { workspaceId }),
});
const binnedProject: Row["fresh"] = async (clients, ids) => {
  const made = await newProject(clients, ids);
  await resultOf(clients.owner, "project.delete", made);
  return made;
};
const newTemplate: Row["fresh"] = async ({ owner }, { projectId }) => ({
  templateId: await idOf(owner, "template.publish", { projectId, details: DETAILS, audience: "workspace" }),
});
const newLink: Row["fresh"] = async ({ owner }, { buildId }) => ({
  linkId: await idOf(owner, "download.createLink", { buildId }),
});
const API_TOKEN = { name: "Pipeline", scopes: ["read"], days: 1 };
const newApiToken: Row["fresh"] = async ({ owner }) => ({ tokenId: await idOf(owner, "token.create", API_TOKEN) });
const newInvitation: Row["fresh"] = async ({ owner }, { workspaceId = "" }) => {
  await invite(owner, workspaceId, "viewer");
  const [first] = await resultOf<{ id: string }[]>(owner, "invitation.list", { workspaceId });
  return { invitationId: first?.id ?? "" };
};
const invitationElsewhere: Row["fresh"] = async ({ owner }) => ({
  token: await invite(owner, await idOf(owner, "workspace.create", { name: "Open house" }), "viewer"),
});
const teamWithSecondOwner: Row["fresh"] = async (clients) => {
  const team = await createTeam(clients);
  await resultOf(clients.owner, "workspace.setRole", { ...team, role: "owner" });
  return team;
};
const projectAndTeam: Row["fresh"] = async (clients, ids) => ({
  ...(await newProject(clients, ids)),
  ...(await createTeam(clients)),
});

export const ZIP = uploadOf("notes.zip", await zipOf("notes.txt", "Private notes"));
const SCRIPT = uploadOf("a.iss", Buffer.from("[Setup]\nAppName=Tool\nAppVersion=1\nCreateAppDir=no\n"));
const TEMPLATE = await zipOf(
  "template.json",
  JSON.stringify({ templateVersion: 1, ...DETAILS, spec: { formatVersion: 1 } }),
);

/** Calls get the ids of the owner's scene. The rows run in order. */
export const ROWS: Record<string, Row> = {
  "GET /api/health": route(ANYONE),
  "GET /api/ready": route(ANYONE),
  "GET /api/live": route(ANYONE),
  "GET /api/auth/[...all]": route(ANYONE, undefined, "GET /api/auth/get-session"),
  "POST /api/auth/[...all]": route(ANY_ACCOUNT, {}, "POST /api/auth/revoke-other-sessions"),
  "GET /api/trpc/[trpc]": route(ANY_ACCOUNT, undefined, "GET /api/trpc/project.list"),
  "POST /api/trpc/[trpc]": route(ANY_ACCOUNT, {}, "POST /api/trpc/project.create"),
  "GET /api/engine/pictures/[name]": route(ANYONE, undefined, "GET /api/engine/pictures/side"),
  "engine.messages": plain(ANYONE, { language: "german" }),
  "code.engineFiles": plain(ANY_ACCOUNT),
  "code.engineBlock": plain(ANY_ACCOUNT, { path: "Default.isl", block: 0 }),
  "code.payloadBlock": procedure(MEMBERS, ({ mainProgram }) => ({ path: mainProgram, block: 0 })),

  "admin.settings": plain(ADMIN),
  "admin.status": plain(ADMIN),
  "admin.cleanUp": plain(ADMIN),
  "GET /api/metrics": route(ADMIN),
  "admin.accounts": plain(ADMIN),
  "admin.setSignUpOpen": plain(ADMIN, { open: true }),

  // server/rest/access.test.ts calls each endpoint with tokens.
  "GET /api/v1/[...path]": route(TOKENS_ONLY, undefined, "GET /api/v1/projects/[projectId]"),
  "POST /api/v1/[...path]": route(TOKENS_ONLY, {}, "POST /api/v1/projects/[projectId]/builds"),
  "PUT /api/v1/[...path]": route(TOKENS_ONLY, {}, "PUT /api/v1/builds/[buildId]/release"),
  "PATCH /api/v1/[...path]": route(TOKENS_ONLY, {}, "PATCH /api/v1/projects/[projectId]"),
  "DELETE /api/v1/[...path]": route(TOKENS_ONLY, {}, "DELETE /api/v1/builds/[buildId]/release"),
  "token.list": plain(ANY_ACCOUNT),
  "token.create": procedure(MEMBERS, () => ({ ...API_TOKEN, workspaceId: undefined })),
  "token.revoke": procedure(OWNER, undefined, newApiToken),

  "workspace.list": plain(ANY_ACCOUNT),
  "workspace.create": plain(ANY_ACCOUNT, { name: "Another" }),
  "workspace.get": procedure(MEMBERS),
  "workspace.rename": procedure(OWNER, () => ({ name: "Renamed" }), createTeam),
  "workspace.setRole": procedure(OWNER, () => ({ role: "editor" }), createTeam),
  // The member is the viewer, and anyone may remove themselves.
  "workspace.removeMember": procedure({ allowed: ["viewer", "owner"] }, undefined, createTeam),
  "workspace.leave": procedure(MEMBERS, undefined, teamWithSecondOwner),
  "workspace.delete": procedure(OWNER, undefined, createTeam),
  "signing.get": procedure(MEMBERS),
  "signing.upload": procedure(OWNER, () => keyUpload(), createTeam),
  "signing.remove": procedure(OWNER, undefined, createTeam),
  "invitation.list": procedure(OWNER),
  "invitation.create": procedure(OWNER, () => ({ role: "owner" })),
  "invitation.revoke": procedure(OWNER, undefined, newInvitation),
  "invitation.accept": procedure(ANY_ACCOUNT, undefined, invitationElsewhere),

  "GET /d/[token]/download": route(ANYONE),
  "GET /d/[token]/feed.json": route(ANYONE),
  "GET /d/[token]/icon": route(ANYONE),
  "download.ofBuild": procedure(MEMBERS),
  "download.latest": procedure(MEMBERS),
  "download.setNotes": procedure(EDITORS, () => ({ notes: "Faster" })),
  "download.setReleased": procedure(EDITORS, () => ({ released: true })),
  "download.createLink": procedure(EDITORS),
  "download.createLatestLink": procedure(EDITORS),
  "download.setExpiry": procedure(EDITORS, () => ({ expiresAt: null })),
  "download.revoke": procedure(EDITORS, undefined, newLink),

  "template.list": plain(ANYONE),
  "template.get": procedure(OWN_TEMPLATE, () => ({ version: 1 })),
  "GET /api/templates/[key]/[version]/assets/[name]": route(OWN_TEMPLATE),
  "GET /api/templates/[key]/[version]/export": route(OWN_TEMPLATE),
  "POST /api/workspaces/[workspaceId]/templates": route(EDITORS, TEMPLATE),
  "template.use": procedure(MEMBERS, () => ({ version: 1, answers: [], workspaceId: undefined })),
  "template.lastPublished": procedure(EDITORS),
  "template.publish": procedure(EDITORS, () => ({ details: DETAILS, audience: "link" })),
  "template.setAudience": procedure(EDITORS, () => ({ audience: "workspace" })),
  "template.delete": procedure(EDITORS, undefined, newTemplate),
  "template.takeDown": plain(ADMIN, { key: "portable", reason: "" }),

  "GET /api/builds/[buildId]/download": route(MEMBERS),
  "GET /api/builds/[buildId]/extras/[name]": route(MEMBERS, undefined, "GET /api/builds/[buildId]/extras/SHA256SUMS"),
  "build.extras": procedure(MEMBERS),
  "build.list": procedure(MEMBERS),
  "build.script": procedure(MEMBERS),
  "build.contents": procedure(MEMBERS),
  "build.changes": procedure(MEMBERS),
  "build.watch": procedure(MEMBERS),
  "build.cancel": procedure(EDITORS),
  "build.again": procedure(EDITORS),
  "build.start": procedure(EDITORS),

  "history.list": procedure(MEMBERS),
  "history.compare": procedure(MEMBERS, () => ({ from: 1, to: "current" })),
  "history.name": procedure(EDITORS, () => ({ version: 1, name: "First" })),

  "GET /api/projects/[projectId]/assets/[name]": route(MEMBERS),
  "GET /api/projects/[projectId]/export/[form]": route(MEMBERS),
  "POST /api/projects/[projectId]/blobs": route(EDITORS, ZIP.body),
  "POST /api/projects/[projectId]/icons": route(EDITORS, PNG),
  "POST /api/projects/[projectId]/pictures": route(EDITORS, PNG),
  "POST /api/projects/[projectId]/documents": route(EDITORS, Buffer.from("Terms")),
  "POST /api/blobs": route(ANY_ACCOUNT, SCRIPT.body),
  "payload.limits": plain(ANY_ACCOUNT),
  "payload.manifest": procedure(MEMBERS),
  "payload.missingBlobs": procedure(EDITORS, () => ({ hashes: [ZIP.sha256] })),
  "payload.describeProgram": procedure(EDITORS, ({ mainProgram }) => ({ path: mainProgram })),
  "payload.unpackZip": procedure(EDITORS, () => ({ sha256: ZIP.sha256, name: "notes.zip", language: "en" })),
  "payload.commit": procedure(EDITORS, () => ({ release: ZIP.release })),
  "payload.useSample": procedure(EDITORS),
  "history.restore": procedure(EDITORS, () => ({ version: 1 })),

  "project.list": plain(ANY_ACCOUNT),
  "project.bin": plain(ANY_ACCOUNT),
  "project.create": procedure(EDITORS),
  "project.import": {
    ...EDITORS,
    async call(client, name, { workspaceId = "" }) {
      await callRoute(client, "POST /api/blobs?workspaceId=[workspaceId]", { workspaceId }, SCRIPT.body);
      return callProcedure(client, name, { workspaceId, main: "a.iss", release: SCRIPT.release });
    },
  },
  "project.get": procedure(MEMBERS),
  "project.watch": { ...MEMBERS, call: firstEventOf },
  "project.edit": procedure(EDITORS, () => ({ baseRevision: 0, edits: RENAME })),
  "project.duplicate": procedure(EDITORS),
  "project.move": procedure(OWNER, undefined, projectAndTeam),
  "project.delete": procedure(OWNER, undefined, newProject),
  "project.restore": procedure(OWNER, undefined, binnedProject),
  "project.erase": procedure(OWNER, undefined, binnedProject),
};
