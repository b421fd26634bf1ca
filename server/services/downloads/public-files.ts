import type { BuildRecord } from "../../access";
import type { Db } from "../../db";
import { downloadResponse, startsDownload, toWebStream } from "../../http/download";
import { getSettings } from "../../settings";
import { getBlobStore } from "../../storage";
import { listingOf } from "./latest-builds";
import { buildsOnOffer, chooseBuild, type OpenLink, openLink, type Refusal, UNRELEASED } from "./open-link";
import { toPublicBuild } from "./public-page";

type Visit = { db: Db; request: Request; link: OpenLink; build: BuildRecord };
type Server = (ctx: { db: Db }, request: Request, params: { token: string }) => Promise<Response>;

function refuse({ status, title, advice }: Refusal): Response {
  return Response.json({ message: `${title}. ${advice}` }, { status });
}

async function refuseUnreleased(db: Db, link: OpenLink): Promise<Response> {
  const names = (await buildsOnOffer(db, link)).map(({ configuration }) => configuration).filter(Boolean);
  if (names.length === 0) return refuse(UNRELEASED);
  return refuse({ ...UNRELEASED, advice: `Add ?configuration= with one of: ${names.join(", ")}.` });
}

function behindLink(serve: (visit: Visit) => Promise<Response>): Server {
  async function answer(db: Db, request: Request, token: string): Promise<Response> {
    const opened = await openLink(db, token);
    if ("refusal" in opened) return refuse(opened.refusal);
    const build = await chooseBuild(db, opened.link, new URL(request.url).searchParams);
    return build ? serve({ db, request, link: opened.link, build }) : refuseUnreleased(db, opened.link);
  }
  return async ({ db }, request, { token }) => {
    const response = await answer(db, request, token);
    // No cookie counts here, so any site may read the answer. No cache may outlive a revocation.
    response.headers.set("Access-Control-Allow-Origin", "*");
    response.headers.set("Cache-Control", "private, no-store, no-transform");
    response.headers.set("X-Robots-Tag", "noindex, nofollow");
    return response;
  };
}

const serveFile = behindLink(async ({ db, request, link, build }) => {
  const key = { workspaceId: link.project.workspaceId, sha256: build.sha256 ?? "" };
  const response = await downloadResponse(request, { key, size: Number(build.size), fileName: build.fileName ?? "" });
  if (startsDownload(request, response)) {
    const data = { downloads: { increment: 1 } };
    await db.build.updateMany({ where: { id: build.id }, data });
    await db.downloadLink.updateMany({ where: { id: link.id }, data });
  }
  return response;
});

/** A person whose link has ended is sent to its page, which says so. A program gets the status. */
export const serveInstaller: Server = async (ctx, request, params) => {
  const response = await serveFile(ctx, request, params);
  const isPerson = request.headers.get("sec-fetch-mode") === "navigate";
  if (!isPerson || ![404, 410].includes(response.status)) return response;
  return new Response(null, { status: 303, headers: { Location: `/d/${encodeURIComponent(params.token)}` } });
};

function originOf({ headers, url }: Request): string {
  const protocol = headers.get("x-forwarded-proto") === "https" ? "https" : "http";
  return getSettings().publicUrl ?? `${protocol}://${headers.get("host") ?? new URL(url).host}`;
}

export const serveFeed = behindLink(async ({ db, request, link, build }) => {
  const { name, version, configuration, architecture, notes, fileName, size, sha256, date, downloadPath } =
    await toPublicBuild(db, link, build);
  const origin = originOf(request);
  const [url, page] = [origin + downloadPath, `${origin}/d/${link.token}`];
  return Response.json({ name, version, configuration, architecture, notes, date, fileName, size, sha256, url, page });
});

export const serveIcon = behindLink(async ({ db, link, build }) => {
  const { icon } = await listingOf(db, build);
  const asset = await db.asset.findFirst({ where: { projectId: link.projectId, name: icon } });
  if (!asset) return Response.json({ message: "This installer has no icon of its own." }, { status: 404 });
  const content = await getBlobStore().read({ workspaceId: link.project.workspaceId, sha256: asset.sha256 });
  const type = icon.endsWith(".png") ? "image/png" : "image/x-icon";
  return new Response(toWebStream(content), { headers: { "Content-Type": type } });
});
