import type { ReactNode } from "react";
import { defaultOf, isField } from "@/spec/kinds/control";
import { controlsOn, type WizardPage } from "@/spec/wizard/pages";
import type { StandardPageName } from "@/spec/wizard/standard-page-types";
import { standardPageOf } from "@/spec/wizard/standard-pages";
import { useDocumentText } from "../../languages/use-document-text";
import { ComponentsBody, FolderBody, StartMenuBody, TasksBody } from "../drawing/choice-pages";
import { ControlView } from "../drawing/control-view";
import { frameOf } from "../drawing/page-frame";
import { FinishedBody, InfoBody, InstallingBody, LicenseBody, ReadyBody, WelcomeBody } from "../drawing/text-pages";
import { type WizardButtons, WizardWindow } from "../drawing/wizard-window";
import type { Control } from "../state/control-edits";
import type { Scene } from "./use-scene";

// More than fills the largest box. The rest would only slow the drawing.
const VISIBLE_CHARACTERS = 4000;

function DocumentText({ asset }: { asset: string }): ReactNode {
  return useDocumentText(asset)?.slice(0, VISIBLE_CHARACTERS);
}

function bodyOf({ spec, content }: Scene, name: StandardPageName): ReactNode {
  const text = <DocumentText asset={standardPageOf(spec, name).document} />;
  switch (name) {
    case "welcome":
      return <WelcomeBody />;
    case "license":
      return <LicenseBody text={text} accepted={false} />;
    case "infoBefore":
      return <InfoBody when="Before" text={text} />;
    case "folder":
      return <FolderBody {...content.folder} />;
    case "components":
      return <ComponentsBody {...content.components} />;
    case "startMenu":
      return <StartMenuBody {...content.startMenu} />;
    case "tasks":
      return <TasksBody {...content.tasks} />;
    case "ready":
      return <ReadyBody {...content.ready} />;
    case "installing":
      return <InstallingBody {...content.installing} />;
    case "infoAfter":
      return <InfoBody when="After" text={text} />;
    case "finished":
      return <FinishedBody {...content.finished} />;
  }
}

function buttonsOf({ pages, shown }: Scene, { id, standard, afterInstall }: WizardPage): WizardButtons {
  const earlier = pages.slice(
    0,
    pages.findIndex((page) => page.id === id),
  );
  const canGoBack = shown.some(
    (page) => earlier.includes(page) && page.afterInstall === afterInstall && page.id !== "installing",
  );
  const back = canGoBack ? {} : undefined;
  if (standard === "installing") return { cancel: {} };
  if (standard === "finished") return { back, next: { message: "ButtonFinish" } };
  const startsInstall = standard === "ready" || shown.findLast((page) => !page.afterInstall)?.id === id;
  const next = { message: startsInstall ? "ButtonInstall" : "ButtonNext", enabled: standard !== "license" } as const;
  return { back, next, cancel: afterInstall ? undefined : {} };
}

function ControlPicture({ scene, control }: { scene: Scene; control: Control }): ReactNode {
  const { resolve, pictureOf } = scene;
  return (
    <ControlView
      control={control}
      label={control.name}
      caption={resolve(control.caption)}
      value={isField(control) ? resolve(defaultOf(control)) : ""}
      options={control.choices.map(({ value, label }) => ({ value, label: resolve(label) }))}
      picture={pictureOf(control.image)}
      document={control.document ? <DocumentText asset={control.document} /> : undefined}
    />
  );
}

type Props = { scene: Scene; page: WizardPage; controls?: readonly Control[]; faded?: readonly string[] };

/** A page as Setup first shows it, with every control whatever its conditions. `controls` replace the stored ones. */
export function PagePicture({ scene, page, controls = controlsOn(scene.spec, page.id), faded }: Props): ReactNode {
  const others = scene.spec.controls.filter((control) => control.page !== page.id);
  const frame = frameOf({ ...scene, spec: { ...scene.spec, controls: [...others, ...controls] } }, page);
  return (
    <WizardWindow
      {...frame}
      look={scene.look}
      buttons={buttonsOf(scene, page)}
      body={page.standard && bodyOf(scene, page.standard)}
    >
      {controls.map((control) => (
        <div
          key={control.id}
          data-drawn={control.id}
          className={faded?.includes(control.id) ? "opacity-40" : undefined}
        >
          <ControlPicture scene={scene} control={control} />
        </div>
      ))}
    </WizardWindow>
  );
}
