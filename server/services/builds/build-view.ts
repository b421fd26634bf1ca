import type { SpecProblem } from "@/spec";
import type { BuildRecord } from "../../access";
import type { BuildStatus } from "../../generated/prisma/client";
import type { Signature } from "../../signing/signer";

export type BuildView = {
  id: string;
  number: number;
  status: BuildStatus;
  /** From 0 to 1. */
  progress: number;
  version: string;
  /** The name of the configuration, or empty if the project had none. */
  configuration: string;
  /** The version in the project's history that was built. */
  versionNumber: number | null;
  isReleased: boolean;
  revision: number;
  manifestId: string | null;
  createdAt: string;
  startedAt: string | null;
  finishedAt: string | null;
  /** Name, size and hash of the installer, once the build has succeeded. */
  fileName: string | null;
  size: number | null;
  sha256: string | null;
  /** Who signed the installer, if anyone did. */
  signature: Signature | null;
  error: string | null;
  problems: SpecProblem[];
};

export function toBuildView(build: BuildRecord): BuildView {
  return {
    id: build.id,
    number: build.number,
    status: build.status,
    progress: build.progress,
    version: build.version,
    configuration: build.configuration,
    versionNumber: build.versionNumber,
    isReleased: build.releasedAt !== null,
    revision: build.revision,
    manifestId: build.manifestId,
    createdAt: build.createdAt.toISOString(),
    startedAt: build.startedAt?.toISOString() ?? null,
    finishedAt: build.finishedAt?.toISOString() ?? null,
    fileName: build.fileName,
    size: build.size === null ? null : Number(build.size),
    sha256: build.sha256,
    signature: build.signature as Signature | null,
    error: build.error,
    problems: build.problems as SpecProblem[],
  };
}
