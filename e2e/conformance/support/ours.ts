import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { compile } from "@/compiler/compile";
import { type LocatedDiagnostic, locate } from "@/compiler/diagnostics/locate";
import { createTreeHost, memoryFile, withEngine } from "@/compiler/host/tree-host";
import { defaultWizardImages } from "@/compiler/link/resources";
import { decodeSetupData, encodeSetupData } from "@/compiler/link/setup-data";
import { buildInstaller } from "@/server/build/build-installer";
import { createEngineHost } from "@/server/build/engine-host";
import { type Case, FILE_TIME, filesOf } from "./case";
import { type Content, installerContent, tableContent } from "./content";

const engine = createEngineHost();
const defaults = defaultWizardImages(withEngine(createTreeHost([]), engine));

export async function compileWithOurs(testCase: Case): Promise<{ content?: Content; errors: LocatedDiagnostic[] }> {
  const entries = Object.entries(filesOf(testCase));
  const project = createTreeHost(
    entries.filter(([name]) => !name.endsWith("/")).map(([name, content]) => memoryFile(name, content, FILE_TIME)),
    entries.map(([name]) => name).filter((name) => name.endsWith("/")),
  );
  const options = { script: "setup.iss", defines: testCase.defines };
  const errorsOf = (all: LocatedDiagnostic[]): LocatedDiagnostic[] =>
    all.filter(({ severity }) => severity === "error");

  if (!testCase.link) {
    const { model, diagnostics, sources } = compile({ ...options, host: withEngine(project, engine) });
    if (!model) return { errors: errorsOf(locate(diagnostics, sources)) };
    const images = {
      large: model.wizardImages ?? [defaults.large],
      small: model.wizardSmallImages ?? [defaults.small],
    };
    return { content: tableContent(decodeSetupData(encodeSetupData(model, images))), errors: [] };
  }

  const folder = mkdtempSync(path.join(tmpdir(), "setupsmith-case-"));
  try {
    const outputPath = path.join(folder, "setup.exe");
    const { ok, diagnostics } = await buildInstaller({ ...options, host: project, outputPath });
    return {
      content: ok ? await installerContent(outputPath, true, testCase.password) : undefined,
      errors: errorsOf(diagnostics),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
