import type { CompilerHost } from "@/compiler/host/host";
import { withEngine } from "@/compiler/host/tree-host";
import { once } from "@/compiler/pascal/library/lazy";
import { LanguageService } from "@/compiler/service";
import { type EmittedScript, emitScript } from "../emit/emit-script";
import { EMPTY_MANIFEST, type PayloadListing, PROJECT_LAYOUT } from "../payload";
import type { Spec } from "../schema";
import { vocabularyOf } from "./designer-api";
import { ProjectAnswers } from "./project-answers";
import { payloadHostOf, projectHostOf } from "./project-host";
import { type ReadBlock, RemoteFiles } from "./remote-files";

export type FileServer = {
  listEngine(): Promise<PayloadListing["files"]>;
  readEngine: ReadBlock;
  readPayload: ReadBlock;
};

/** `parts` are the spec's sections and lists that changed. The first change holds all of them, and the payload. */
export type ProjectChange = { parts: Partial<Spec>; payload?: PayloadListing; configuration: string | undefined };

/** `declarations` leaves out the entries that declare no name. They are the bulk of a large project. */
export type Extent = "whole" | "declarations";

type Payload = { listing: PayloadListing; files: RemoteFiles; host(): CompilerHost };

const WITHOUT_BULK: Partial<Spec> = {
  folders: [],
  files: [],
  shortcuts: [],
  ini: [],
  registry: [],
  run: [],
  deletions: [],
};

/** Each file that names another costs a round. */
const MAX_ROUNDS = 24;

/** A blank code file has no place in the script, and so could get no help. A comment gives it one. */
function withBlanksKept({ code }: Spec): Spec["code"] {
  return code.map((file) => (file.text.trim() ? file : { ...file, text: `${file.text}\n//` }));
}

/** Follows a project's edits, and compiles it when an answer is wanted. */
export class ProjectAnalyzer {
  private spec = {} as Spec;
  private configuration: string | undefined;
  private payload: Payload;
  private readonly engineFiles: RemoteFiles;
  private engine: CompilerHost | undefined;
  private emitted: EmittedScript | undefined;
  private readonly answered = new Map<Extent, Promise<ProjectAnswers>>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly server: FileServer) {
    this.engineFiles = new RemoteFiles((path, block) => server.readEngine(path, block));
    this.payload = this.payloadOf(EMPTY_MANIFEST);
  }

  update({ parts, payload, configuration }: ProjectChange): void {
    this.spec = { ...this.spec, ...parts };
    this.configuration = configuration;
    if (payload) this.payload = this.payloadOf(payload);
    this.emitted = undefined;
    this.answered.clear();
  }

  script(): EmittedScript {
    this.emitted ??= this.emit(this.spec);
    return this.emitted;
  }

  /** For the project as it is now, whatever changes while files are fetched. */
  answers(extent: Extent = "whole"): Promise<ProjectAnswers> {
    const known = this.answered.get(extent);
    if (known) return known;
    const { spec, payload } = this;
    const script =
      extent === "whole" ? this.script() : this.emit({ ...spec, ...WITHOUT_BULK, code: withBlanksKept(spec) });
    // One at a time, as they share the notes of what was missed.
    const answered = this.queue.then(() => this.analyze(spec, script, payload));
    this.answered.set(extent, answered);
    this.queue = answered.catch(() => {
      if (this.answered.get(extent) === answered) this.answered.delete(extent);
    });
    return answered;
  }

  private emit(spec: Spec): EmittedScript {
    return emitScript(spec, this.payload.listing, { configuration: this.configuration });
  }

  private payloadOf(listing: PayloadListing): Payload {
    const files = new RemoteFiles((path, block) => this.server.readPayload(path, block));
    return { listing, files, host: once(() => payloadHostOf(listing, files)) };
  }

  private async analyze(spec: Spec, script: EmittedScript, payload: Payload): Promise<ProjectAnswers> {
    this.engine ??= this.engineFiles.hostOf(await this.server.listEngine());
    const host = withEngine(projectHostOf(script, payload.host()), this.engine);
    for (let round = 1; ; round++) {
      const service = new LanguageService({ host, script: PROJECT_LAYOUT.script }, vocabularyOf(spec));
      const outcomes = await Promise.all([this.engineFiles.fetchMissed(), payload.files.fetchMissed()]);
      if (outcomes.includes("fetched") && round < MAX_ROUNDS) continue;
      const isComplete = outcomes.every((outcome) => outcome === "none");
      return new ProjectAnswers({ spec, script, service, isComplete });
    }
  }
}
