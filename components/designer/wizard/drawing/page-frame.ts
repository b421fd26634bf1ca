import type { Spec } from "@/spec";
import { STEP_NAMES } from "@/spec/wizard/emit-wizard";
import { contentBottom, surfaceOf } from "@/spec/wizard/geometry";
import type { WizardPage } from "@/spec/wizard/pages";
import { STANDARD_PAGE_TYPES, type StandardPageName } from "@/spec/wizard/standard-page-types";
import type { WizardLook } from "./look";
import type { HeaderText, PageFrame } from "./wizard-window";

const DESCRIPTIONS: Partial<Record<StandardPageName, string>> = {
  license: "LicenseLabel",
  infoBefore: "InfoBeforeLabel",
  folder: "SelectDirDesc",
  components: "SelectComponentsDesc",
  startMenu: "SelectStartMenuFolderDesc",
  tasks: "SelectTasksDesc",
  ready: "ReadyLabel1",
  installing: "InstallingLabel",
  infoAfter: "InfoAfterLabel",
};

/** `ownText` resolves the title or description of one's own page. `shown` are the pages that Setup would show. */
export type FrameSource = {
  spec: Spec;
  look: WizardLook;
  shown: readonly WizardPage[];
  ownText(pageId: string, field: "title" | "description"): string;
};

function headerOf({ look, ownText }: FrameSource, { id, standard }: WizardPage): PageFrame["header"] {
  const own = (field: "title" | "description"): HeaderText => ({ source: field, text: ownText(id, field) });
  if (!standard) return { title: own("title"), description: own("description") };
  const { outer, message = "" } = STANDARD_PAGE_TYPES[standard];
  const stock = (source: string): HeaderText => ({ source, text: look.message(source) });
  return outer ? undefined : { title: stock(message), description: stock(DESCRIPTIONS[standard] ?? "") };
}

export function frameOf(source: FrameSource, page: WizardPage): PageFrame {
  const { spec, look, shown } = source;
  const steps = shown.map((step) => {
    const name = step.standard && STEP_NAMES[step.standard]?.textIn(spec, look.language);
    return { id: step.id, label: name ?? headerOf(source, step)?.title.text ?? "", current: step.id === page.id };
  });
  return {
    header: headerOf(source, page),
    surface: surfaceOf(spec, page.id),
    contentBottom: contentBottom(spec, page.id),
    steps: spec.wizard.stepList ? steps : undefined,
  };
}
