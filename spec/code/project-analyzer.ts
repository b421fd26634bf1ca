import type { CompilerHost } from "@/compiler/host/host";
import { createTreeHost, memoryFile, withEngine } from "@/compiler/host/tree-host";
import { LanguageService } from "@/compiler/service";
import { type EmittedScript, emitScript, encodeScript } from "../emit/emit-script";
import { type PayloadListing, PROJECT_LAYOUT } from "../payload";
import type { Spec } from "../schema";
import { vocabularyOf } from "./designer-api";
import { ProjectAnswers } from "./project-answers";
import { type ReadBlock, RemoteFiles } from "./remote-files";

export type FileServer = {
  listEngine(): Promise<PayloadListing["files"]>;
  readEngine: ReadBlock;
  readPayload: ReadBlock;
};

/** `parts` are the spec's sections and lists that changed. The first change holds all of them, and the payload. */
export type ProjectChange = { parts: Partial<Spec>; payload?: PayloadListing; configuration: string | undefined };

/** Each file that names another costs a round. */
const MAX_ROUNDS = 24;

/** Follows a project's edits, and compiles it when an answer is wanted. */
export class ProjectAnalyzer {
  private spec = {} as Spec;
  private configuration: string | undefined;
  private payload: PayloadListing = { files: [], emptyFolders: [] };
  private payloadFiles: RemoteFiles;
  private readonly engineFiles: RemoteFiles;
  private engine: CompilerHost | undefined;
  private emitted: EmittedScript | undefined;
  private answered: Promise<ProjectAnswers> | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly server: FileServer) {
    this.engineFiles = new RemoteFiles((path, block) => server.readEngine(path, block));
    this.payloadFiles = this.newPayloadFiles();
  }

  update({ parts, payload, configuration }: ProjectChange): void {
    this.spec = { ...this.spec, ...parts };
    this.configuration = configuration;
    if (payload) [this.payload, this.payloadFiles] = [payload, this.newPayloadFiles()];
    this.emitted = undefined;
    this.answered = undefined;
  }

  script(): EmittedScript {
    this.emitted ??= emitScript(this.spec, this.payload, { configuration: this.configuration });
    return this.emitted;
  }

  /** For the project as it is now, whatever changes while files are fetched. */
  answers(): Promise<ProjectAnswers> {
    if (this.answered) return this.answered;
    const [{ spec, payload, payloadFiles }, script] = [this, this.script()];
    // One at a time, as they share the notes of what was missed.
    const answered = this.queue.then(() => this.analyze(spec, script, payload, payloadFiles));
    this.answered = answered;
    this.queue = answered.catch(() => {
      if (this.answered === answered) this.answered = undefined;
    });
    return answered;
  }

  private newPayloadFiles(): RemoteFiles {
    return new RemoteFiles((path, block) => this.server.readPayload(path, block));
  }

  private async analyze(
    spec: Spec,
    script: EmittedScript,
    { files, emptyFolders }: PayloadListing,
    payloadFiles: RemoteFiles,
  ): Promise<ProjectAnswers> {
    this.engine ??= this.engineFiles.hostOf(await this.server.listEngine());
    const inPayload = (path: string): string => `${PROJECT_LAYOUT.payload}/${path}`;
    // Only designer fields name assets, and problems there are not ours to report. So they can be empty.
    const assets = new Map(script.assets.map(({ statement: { path } }) => [path.toLowerCase(), memoryFile(path, "")]));
    const project = createTreeHost(
      [
        memoryFile(PROJECT_LAYOUT.script, encodeScript(script)),
        ...assets.values(),
        ...files.map((file) => payloadFiles.file(file, inPayload(file.path))),
      ],
      emptyFolders.map(inPayload),
    );
    const options = { host: withEngine(project, this.engine), script: PROJECT_LAYOUT.script };
    for (let round = 1; ; round++) {
      const service = new LanguageService(options, vocabularyOf(spec));
      const outcomes = await Promise.all([this.engineFiles.fetchMissed(), payloadFiles.fetchMissed()]);
      if (outcomes.includes("fetched") && round < MAX_ROUNDS) continue;
      const isComplete = outcomes.every((outcome) => outcome === "none");
      return new ProjectAnswers({ spec, script, service, isComplete });
    }
  }
}
