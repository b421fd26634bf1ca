import { createHash, randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { createTRPCClient, httpLink, type TRPCClient } from "@trpc/client";
import type { AppRouter, BuildView } from "@/server/routers";
import { encodeFrameHeader, fromOutcome } from "@/spec/payload-upload";

export const sha256Of = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("hex");

export function frameOf(path: string, content: Buffer): Buffer<ArrayBuffer> {
  return Buffer.concat([encodeFrameHeader({ path, size: content.length, sha256: sha256Of(content) }), content]);
}

/** An account that talks to a web process over HTTP, as a browser does. */
export class HttpAuthor {
  readonly api: TRPCClient<AppRouter>;

  constructor(
    readonly url: string,
    readonly cookie: string,
  ) {
    this.api = createTRPCClient<AppRouter>({ links: [httpLink({ url: `${url}/api/trpc`, headers: { cookie } })] });
  }

  static async signUp(url: string, password: string = randomUUID()): Promise<HttpAuthor> {
    const body = JSON.stringify({ name: "Author", email: `${randomUUID()}@example.com`, password });
    const response = await fetch(`${url}/api/auth/sign-up/email`, {
      method: "POST",
      body,
      headers: { "content-type": "application/json", origin: url },
    });
    if (!response.ok) throw new Error(`Sign-up answered ${response.status}: ${await response.text()}`);
    return new HttpAuthor(
      url,
      response.headers
        .getSetCookie()
        .map((cookie) => cookie.split(";")[0])
        .join("; "),
    );
  }

  /** The same account, on another web process. */
  at({ url }: { url: string }): HttpAuthor {
    return new HttpAuthor(url, this.cookie);
  }

  fetch(path: string, init: RequestInit = {}): Promise<Response> {
    return fetch(this.url + path, { ...init, headers: { cookie: this.cookie, ...init.headers } });
  }

  send(projectId: string, body: BodyInit): Promise<Response> {
    return this.fetch(`/api/projects/${projectId}/blobs`, { method: "POST", body, duplex: "half" } as RequestInit);
  }

  async release(projectId: string, content: Buffer): Promise<void> {
    const response = await this.send(projectId, frameOf("tool.exe", content));
    if (!response.ok) throw new Error(`The upload answered ${response.status}: ${await response.text()}`);
    const files = [{ path: "tool.exe", size: content.length, sha256: sha256Of(content), modified: 1.7e12 }];
    fromOutcome(
      await this.api.payload.commit.mutate({ projectId, release: { files, emptyFolders: [], sourceNames: [] } }),
    );
  }

  /** A project that is ready to build. */
  async createProject(content: Buffer = Buffer.from("program")): Promise<string> {
    const { id } = await this.api.project.create.mutate();
    await this.release(id, content);
    return id;
  }

  rename(projectId: string, name: string): Promise<{ revision: number }> {
    return this.api.project.edit.mutate({
      projectId,
      baseRevision: 0,
      edits: [{ type: "set", section: "product", values: { name } }],
    });
  }

  async latestBuild(projectId: string): Promise<BuildView | undefined> {
    return (await this.api.build.list.query({ projectId })).builds[0];
  }

  async buildEnd(projectId: string): Promise<BuildView> {
    for (; ; await sleep(100)) {
      const build = await this.latestBuild(projectId);
      if (build?.finishedAt) return build;
    }
  }

  async download(buildId: string): Promise<Buffer> {
    const response = await this.fetch(`/api/builds/${buildId}/download`);
    if (!response.ok) throw new Error(`The download answered ${response.status}: ${await response.text()}`);
    return Buffer.from(await response.arrayBuffer());
  }

  /** Opens a live stream. `ended` resolves if the server ends it in good order, and rejects if it breaks off. */
  async watch(procedure: string, input: object): Promise<{ text(): string; ended: Promise<void>; close(): void }> {
    const closing = new AbortController();
    const { body } = await this.fetch(
      `/api/trpc/${procedure}?${new URLSearchParams({ input: JSON.stringify(input) })}`,
      { signal: closing.signal },
    );
    let text = "";
    const ended = (async (): Promise<void> => {
      for await (const piece of body?.pipeThrough(new TextDecoderStream()) ?? []) text += piece;
    })();
    ended.catch(() => undefined);
    return { text: () => text, ended, close: () => closing.abort() };
  }
}
