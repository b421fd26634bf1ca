import { randomUUID } from "node:crypto";
import { lstatSync, readdirSync, renameSync } from "node:fs";
import { type FileHandle, mkdir, open, rm } from "node:fs/promises";
import { dirname, extname, join, parse, resolve } from "node:path";
import { LinkError, type Output, type Outputs } from "@/compiler/link/ports";
import { systemReason } from "./read-range";

type Draft = { path: string; partial: string; handle: FileHandle };

/** Setup looks for its .bin files under its own name without the extension. */
export function pathBeside(installer: string, suffix: string): string {
  return suffix ? installer.slice(0, installer.length - extname(installer).length) + suffix : installer;
}

const hiddenBeside = (path: string): string => join(dirname(path), `.setupsmith-${randomUUID()}.partial`);

function explain(path: string, error: unknown): never {
  const reason = systemReason(error);
  throw reason ? new LinkError("cannot-write", `"${path}" cannot be written: ${reason}.`) : error;
}

/** The files of one build. They are filled under hidden names, and replace those of an earlier build all together. */
export class OutputSet implements Outputs {
  private readonly drafts: Draft[] = [];
  private readonly replaced: string[] = [];

  constructor(private readonly installer: string) {}

  create(suffix: string): Promise<Output> {
    return this.createAt(pathBeside(this.installer, suffix));
  }

  async createAt(path: string): Promise<Output> {
    const fail = (error: unknown): never => explain(path, error);
    if (this.drafts.length > 0 && resolve(path) === resolve(this.installer)) {
      throw new LinkError("cannot-write", `"${path}" is the installer itself. Choose another name.`);
    }
    const partial = hiddenBeside(path);
    await mkdir(dirname(path), { recursive: true }).catch(fail);
    const handle = await open(partial, "wx").catch(fail);
    this.drafts.push({ path, partial, handle });
    return {
      async write(data, position) {
        for (let at = 0; at < data.length; ) {
          at += (await handle.write(data, at, data.length - at, position + at).catch(fail)).bytesWritten;
        }
      },
      close: () => handle.close().catch(fail),
    };
  }

  /** Where the installer lies until it is published. */
  get draftOfInstaller(): string {
    return this.drafts[0]?.partial ?? "";
  }

  /**
   * Puts the files in place and returns their paths, the installer first. An old installer leaves first and the new
   * one comes last, so that none ever stands beside the slices of another. A failure restores the earlier files.
   */
  publish(): string[] {
    const paths = this.drafts.map(({ path }) => path);
    const undo: [from: string, to: string][] = [];
    const move = (from: string, to: string, shown: string): void => {
      try {
        renameSync(from, to);
        undo.push([to, from]);
      } catch (error) {
        for (const step of undo.reverse()) renameSync(...step);
        explain(shown, error);
      }
    };
    const affected = new Set([...paths, ...this.earlierSlices()]);
    const earlier = [...affected].filter((path) => lstatSync(path, { throwIfNoEntry: false })?.isDirectory() === false);
    // A lone file is replaced in one step.
    const asides = (affected.size > 1 ? earlier : []).map((path) => {
      const aside = hiddenBeside(path);
      move(path, aside, path);
      return aside;
    });
    for (const { partial, path } of [...this.drafts].reverse()) move(partial, path, path);
    for (const aside of asides) this.replaced.push(aside);
    return paths;
  }

  /** Removes whatever is not published. */
  async cleanUp(): Promise<void> {
    for (const { handle, partial } of this.drafts) {
      await handle.close();
      await rm(partial, { force: true });
    }
    for (const path of this.replaced) await rm(path, { force: true });
  }

  private earlierSlices(): string[] {
    const { dir, name } = parse(this.installer);
    return readdirSync(dir || ".")
      .filter((file) => file.startsWith(name) && /^-\d+[a-z]?\.bin$/i.test(file.slice(name.length)))
      .map((file) => pathBeside(this.installer, file.slice(name.length)));
  }
}
