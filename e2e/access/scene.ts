import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { type APIRequestContext, expect } from "@playwright/test";
import sharp from "sharp";
import { ZipFile } from "yazl";
import { encodeFrameHeader, type Release } from "@/spec/payload-upload";
import { callProcedure, callRoute, resultOf } from "./calls";

export const PEOPLE = ["visitor", "stranger", "admin", "viewer", "editor", "owner"] as const;

export type Person = (typeof PEOPLE)[number];
export type Clients = Record<Person, APIRequestContext>;
export type Ids = Record<string, string>;

/** No answer to an outsider may hold it. */
export const PRIVATE_NAME = "Unannounced product";
export const RENAME = [{ type: "set", section: "product", values: { name: PRIVATE_NAME } }];
export const DETAILS = { name: PRIVATE_NAME, description: "", tags: [], questions: [] };
export const PNG = await sharp({ create: { width: 64, height: 64, channels: 4, background: "teal" } })
  .png()
  .toBuffer();

export function zipOf(path: string, text: string): Promise<Buffer> {
  const zip = new ZipFile();
  zip.addBuffer(Buffer.from(text), path);
  zip.end();
  return buffer(zip.outputStream);
}

export function uploadOf(path: string, content: Buffer): { sha256: string; body: Buffer; release: Release } {
  const file = { path, size: content.length, sha256: createHash("sha256").update(content).digest("hex") };
  const release = { files: [{ ...file, modified: 0 }], emptyFolders: [], sourceNames: [] };
  return { sha256: file.sha256, body: Buffer.concat([encodeFrameHeader(file), content]), release };
}

export async function idOf(client: APIRequestContext, path: string, input: object): Promise<string> {
  return (await resultOf<{ id: string }>(client, path, input)).id;
}

export async function invite(owner: APIRequestContext, workspaceId: string, role: string): Promise<string> {
  const { link } = await resultOf<{ link: string }>(owner, "invitation.create", { workspaceId, role });
  return link.replace(/.*\//, "");
}

/** A workspace of the owner's, with the editor and the viewer as members. */
export async function createTeam(clients: Clients): Promise<{ workspaceId: string; userId: string }> {
  const workspaceId = await idOf(clients.owner, "workspace.create", { name: PRIVATE_NAME });
  for (const role of ["editor", "viewer"] as const) {
    await resultOf(clients[role], "invitation.accept", { token: await invite(clients.owner, workspaceId, role) });
  }
  const { user } = await (await clients.viewer.get("/api/auth/get-session")).json();
  return { workspaceId, userId: user.id };
}

export async function buildSample(
  owner: APIRequestContext,
  workspaceId?: string,
): Promise<Ids & { projectId: string }> {
  const projectId = await idOf(owner, "project.create", { workspaceId });
  await resultOf(owner, "payload.useSample", { projectId });
  await resultOf(owner, "project.edit", { projectId, baseRevision: 0, edits: RENAME });
  const buildId = await idOf(owner, "build.start", { projectId });
  expect((await callProcedure(owner, "build.watch", { buildId })).body).toContain('"status":"succeeded"');
  const { spec } = await resultOf<{ spec: { product: Ids } }>(owner, "project.get", { projectId });
  return { projectId, buildId, name: spec.product.icon ?? "", mainProgram: spec.product.mainProgram ?? "" };
}

/** One of everything that has an owner. */
export async function createScene(clients: Clients): Promise<Ids> {
  const { owner } = clients;
  const team = await createTeam(clients);
  const sample = await buildSample(owner, team.workspaceId);
  const publication = { ...sample, details: DETAILS, audience: "workspace", assets: [sample.name] };
  const templateId = await idOf(owner, "template.publish", publication);
  const link = await resultOf<{ id: string; address: string }>(owner, "download.createLink", sample);
  await callRoute(owner, "POST /api/projects/[projectId]/icons", sample, PNG);
  return {
    ...team,
    ...sample,
    templateId,
    key: templateId,
    version: "1",
    form: "project",
    linkId: link.id,
    token: link.address.replace(/.*\//, ""),
  };
}
