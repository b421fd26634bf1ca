import { lint } from "../lint";
import type { SetupModel } from "../model";
import type { PascalCompilation } from "../pascal";
import type { SourceLine } from "../source/source-line";
import { readCode } from "./code";
import { readComponents } from "./components";
import { createContext, type Environment, sourcePath } from "./context";
import { checkMessageReferences } from "./custom-messages";
import { readDeletions } from "./deletions";
import { readDirs } from "./dirs";
import { readFiles } from "./files";
import { readIcons } from "./icons";
import { readIni } from "./ini";
import { readLanguages } from "./languages";
import { readRegistry } from "./registry";
import { readRuns } from "./run";
import { readSetup } from "./setup";
import { checkUserAreas } from "./setup/checks";
import { readIcon, readWizardImages } from "./setup/embedded-files";
import { buildHeader, buildVersionInfo } from "./setup/header";
import { splitSections } from "./syntax/split-sections";
import { readTasks } from "./tasks";
import { readTypes } from "./types";

/** Each step may use what those before it read. [Files] adds to the folders and the run entries, so it follows them. */
const STEPS = [
  readSetup,
  readLanguages,
  readTypes,
  readComponents,
  readTasks,
  readDirs,
  readIcons,
  readIni,
  readRegistry,
  readDeletions,
  readRuns,
  readFiles,
  checkMessageReferences,
  checkUserAreas,
];

/** Always gives a model, which is fit to link only if no error was reported. */
export function readScript(
  environment: Environment,
  lines: SourceLine[],
): { model: SetupModel; pascal?: PascalCompilation } {
  const context = createContext(environment, splitSections(lines, environment.problems));
  for (const step of STEPS) step(context);
  const bytecode = readCode(context);
  lint(context, context.pascal);
  const { settings, languages, tables, storedFiles, written } = context;
  const model = {
    settings,
    languages,
    tables,
    storedFiles,
    signTools: context.signTools,
    signsUninstaller: settings.SignedUninstaller || !written.SignedUninstaller,
    outputFolder: sourcePath(context, settings.OutputDir),
    header: buildHeader(context, bytecode),
    versionInfo: buildVersionInfo(context),
    icon: readIcon(context),
    wizardImages: readWizardImages(context, written.WizardImageFile),
    wizardSmallImages: readWizardImages(context, written.WizardSmallImageFile),
  };
  return { model, pascal: context.pascal };
}
