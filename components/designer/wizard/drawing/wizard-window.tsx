import { clsx } from "clsx";
import { Minus, X } from "lucide-react";
import type { ReactNode } from "react";
import { type Rect, STEP_LIST } from "@/spec/wizard/geometry";
import { BUTTON_BAR_HEIGHT, LookContext, placed, TITLE_BAR_HEIGHT, useLook, type WizardLook } from "./look";
import { Picture } from "./picture";
import { type ButtonState, PushButton } from "./push-button";

/** A text, and the name of the message or field that an editor would change. */
export type HeaderText = { text: string; source: string };

export type Step = { id: string; label: string; current: boolean };

/** What the window needs to know of the page on show. */
export type PageFrame = {
  /** Without one, the page has the tall picture at its side. */
  header?: { title: HeaderText; description: HeaderText };
  surface: Rect;
  /** Where the page's own content must end, to make room for controls. */
  contentBottom?: number;
  steps?: readonly Step[];
};

/** A button that is left out is hidden. */
export type WizardButtons = {
  back?: ButtonState;
  next?: ButtonState & { message?: "ButtonNext" | "ButtonInstall" | "ButtonFinish" };
  cancel?: ButtonState;
};

type Props = PageFrame & {
  look: WizardLook;
  buttons: WizardButtons;
  /** The body of a standard page. */
  body?: ReactNode;
  /** Controls, which place themselves on the page's surface. */
  children?: ReactNode;
};

// Tahoma is the engine's font. The others come closest to its widths where it is missing.
const FONT = "font-[Tahoma,'Liberation_Sans',Arial,sans-serif] text-[11px] leading-[13px] font-normal";

function TitleBar(): ReactNode {
  const { title, icon } = useLook();
  return (
    <div className="flex items-center gap-1.5 bg-[#f3f3f3] ps-2 pe-4 text-[12px]" style={{ height: TITLE_BAR_HEIGHT }}>
      {icon}
      <span className="flex-1 truncate py-1">{title}</span>
      <Minus aria-hidden strokeWidth={1.25} className="me-6 size-3.5" />
      <X aria-hidden strokeWidth={1.25} className="size-4" />
    </div>
  );
}

function Header({ title, description }: NonNullable<PageFrame["header"]>): ReactNode {
  const { style, headerPicture } = useLook();
  return (
    <div className={clsx("relative box-content h-[58px] bg-white", style === "classic" && "border-b border-[#a0a0a0]")}>
      <div
        data-message={title.source}
        className="absolute start-[24px] end-[68px] top-[10px] h-[14px] overflow-hidden font-bold whitespace-pre"
      >
        {title.text}
      </div>
      <div
        data-message={description.source}
        className="absolute start-[40px] end-[68px] top-[26px] h-[29px] overflow-hidden whitespace-pre-wrap"
      >
        {description.text}
      </div>
      <Picture source={headerPicture} className="absolute end-0 top-0 size-[58px]" />
    </div>
  );
}

function StepList({ steps }: { steps: readonly Step[] }): ReactNode {
  const { width, margin, top, rowHeight } = STEP_LIST;
  return (
    <ol
      className="flex shrink-0 flex-col overflow-hidden bg-[#f0f0f0]"
      style={{ width, paddingInline: margin, paddingTop: top }}
    >
      {steps.map(({ id, label, current }) => (
        <li
          key={id}
          aria-current={current ? "step" : undefined}
          className={clsx("relative min-h-0", current && "font-bold")}
          style={{ height: rowHeight }}
        >
          {current && (
            <span className="absolute -top-[2px] h-[17px] w-[4px] bg-[#0078d4]" style={{ insetInlineStart: -margin }} />
          )}
          <span className="block h-full overflow-hidden">{label}</span>
        </li>
      ))}
    </ol>
  );
}

function ButtonBar({ back, next, cancel }: WizardButtons): ReactNode {
  const label = useLook().message("BeveledLabel");
  return (
    <div
      className="relative flex justify-end border-t border-[#a0a0a0] pe-[10px] pt-[13px]"
      style={{ height: BUTTON_BAR_HEIGHT }}
    >
      {label && <span className="absolute start-0 -top-[8px] bg-[#f0f0f0] px-[3px] text-[#6d6d6d]">{label}</span>}
      <div className="grid grid-cols-[1fr_1fr_10px_1fr]">
        {back && <PushButton message="ButtonBack" {...back} />}
        {next && <PushButton isDefault {...next} message={next.message ?? "ButtonNext"} className="col-start-2" />}
        {cancel ? (
          <PushButton message="ButtonCancel" {...cancel} className="col-start-4" />
        ) : (
          <span className="col-start-4 w-[75px]" />
        )}
      </div>
    </div>
  );
}

/** Setup's window, at its true size. Setup has no dark mode, so neither has this. */
export function WizardWindow({
  look,
  header,
  surface,
  contentBottom,
  steps,
  buttons,
  body,
  children,
}: Props): ReactNode {
  const { size, style, sidePicture, rightToLeft } = look;
  const pagesHeight = size.height - BUTTON_BAR_HEIGHT;
  const pictureWidth = Math.round(((pagesHeight + 1) * 164) / 314);
  return (
    <LookContext value={look}>
      <div
        dir={rightToLeft ? "rtl" : "ltr"}
        className={clsx(
          FONT,
          "shrink-0 overflow-hidden rounded-lg text-start text-black shadow-xl ring-1 ring-black/20 scheme-light",
        )}
        style={{ width: size.width }}
      >
        <TitleBar />
        <div data-client className="relative bg-[#f0f0f0]">
          <div className="flex" style={{ height: pagesHeight }}>
            {steps && <StepList steps={steps} />}
            <div className={clsx("min-w-0 flex-1", (style === "modern" || !header) && "bg-white")}>
              {header ? (
                <Header {...header} />
              ) : (
                <Picture source={sidePicture} className="h-full" style={{ width: pictureWidth }} />
              )}
            </div>
          </div>
          <div data-surface className="overflow-clip" style={placed(surface)}>
            <div
              className={clsx("relative flex flex-col", !header && "pe-[20px] pt-[16px]")}
              style={{ height: contentBottom ?? surface.height - 8, marginInlineStart: header ? 0 : pictureWidth + 12 }}
            >
              {body}
            </div>
            {children}
          </div>
          <ButtonBar {...buttons} />
        </div>
      </div>
    </LookContext>
  );
}
