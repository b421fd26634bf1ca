import { CircleX } from "lucide-react";
import { type ReactNode, useMemo, useRef } from "react";
import type { Spec } from "@/spec";
import { isField } from "@/spec/kinds/control";
import { findLanguage } from "@/spec/languages/engine-languages";
import { type Move, pageBefore, type Run } from "@/spec/trial/play";
import { expandIn, valueIn } from "@/spec/variables/expand";
import { controlState, shownPages } from "@/spec/wizard/in-trial";
import { controlsOn, type WizardPage } from "@/spec/wizard/pages";
import { assetUrl } from "../../api";
import { useDocumentText } from "../languages/use-document-text";
import { useDesigner } from "../state/designer-context";
import { useFit } from "../wizard/canvas/use-fit";
import { ControlView } from "../wizard/drawing/control-view";
import { TITLE_BAR_HEIGHT } from "../wizard/drawing/look";
import { frameOf } from "../wizard/drawing/page-frame";
import { type WizardButtons, WizardWindow } from "../wizard/drawing/wizard-window";
import { pageContent } from "../wizard/scene/page-content";
import { useWizardLook } from "../wizard/scene/use-wizard-look";
import { TrialBody } from "./trial-body";

type Live = { run: Run; move(move: Move): void };

function TrialControl({ control, run: { trial }, move }: Live & { control: Spec["controls"][number] }): ReactNode {
  const { projectId } = useDesigner();
  const document = useDocumentText(control.document);
  const { shown, enabled } = controlState(control, trial);
  if (!shown) return null;
  return (
    <ControlView
      control={control}
      label={control.name || control.type}
      caption={expandIn(trial, control.caption)}
      value={isField(control) ? valueIn(trial, control.name) : ""}
      options={control.choices.map(({ value, label }) => ({ value, label: expandIn(trial, label) }))}
      picture={control.image ? assetUrl(projectId, control.image) : undefined}
      document={control.document ? document : undefined}
      enabled={enabled}
      onChange={(value) => move({ type: "enter", name: control.name, value })}
    />
  );
}

function MessageBox({ text, onClose }: { text: string; onClose(): void }): ReactNode {
  return (
    <div className="absolute inset-0 grid place-items-center rounded-lg bg-black/20">
      <div
        role="alertdialog"
        aria-label="Setup"
        className="w-80 overflow-hidden rounded-lg bg-white text-xs text-black shadow-xl ring-1 ring-black/20"
      >
        <p className="flex gap-3 p-5 whitespace-pre-wrap wrap-anywhere">
          <CircleX aria-hidden className="size-7 shrink-0 fill-[#d13438] text-white" />
          <span className="self-center">{text}</span>
        </p>
        <div className="bg-[#f0f0f0] p-2.5 text-right">
          <button
            ref={(button) => button?.focus()}
            type="button"
            className="h-6 w-20 rounded-[3px] border border-[#0078d4] bg-white"
            onClick={onClose}
          >
            OK
          </button>
        </div>
      </div>
    </div>
  );
}

function buttonsOf(page: WizardPage, { run, move }: Live, onCancel: () => void): WizardButtons {
  const shown = shownPages(run.trial);
  const following = shown[shown.findIndex(({ id }) => id === page.id) + 1];
  const message = !following ? "ButtonFinish" : following.standard === "installing" ? "ButtonInstall" : "ButtonNext";
  return {
    back: pageBefore(run) && { onPress: () => move({ type: "back" }) },
    next: { message, enabled: page.standard !== "license" || run.accepted, onPress: () => move({ type: "next" }) },
    cancel: page.afterInstall ? undefined : { onPress: onCancel },
  };
}

/** The wizard at the page that the run has reached. */
export function TrialWindow({ page, onCancel, ...live }: Live & { page: WizardPage; onCancel(): void }): ReactNode {
  const { projectId } = useDesigner();
  const { trial, message } = live.run;
  const { spec } = trial.context;
  const look = useWizardLook(trial.language);
  const stage = useRef<HTMLElement>(null);
  const fit = useFit(stage, { ...look.size, height: look.size.height + TITLE_BAR_HEIGHT }, 16);
  const content = useMemo(() => {
    const pictureOf = (asset: string): string | undefined => (asset ? assetUrl(projectId, asset) : undefined);
    return pageContent({ context: trial.context, look, pictureOf, resolve: (template) => expandIn(trial, template) });
  }, [projectId, trial, look]);
  const ownText = (id: string, field: "title" | "description"): string =>
    expandIn(trial, spec.pages.find((own) => own.id === id)?.[field] ?? "");
  return (
    <section ref={stage} aria-label="Setup" className="flex min-h-0 flex-1 items-center justify-center overflow-hidden">
      <div className="relative shrink-0" style={{ scale: Math.min(1, fit) }}>
        <div inert={message !== undefined}>
          <WizardWindow
            {...frameOf({ spec, look, shown: shownPages(trial), ownText }, page)}
            look={{ ...look, rightToLeft: findLanguage(trial.language)?.rightToLeft }}
            buttons={buttonsOf(page, live, onCancel)}
            body={page.standard && <TrialBody key={page.id} name={page.standard} content={content} {...live} />}
          >
            {controlsOn(spec, page.id).map((control) => (
              <TrialControl key={control.id} control={control} {...live} />
            ))}
          </WizardWindow>
        </div>
        {message !== undefined && <MessageBox text={message} onClose={() => live.move({ type: "dismiss" })} />}
      </div>
    </section>
  );
}
