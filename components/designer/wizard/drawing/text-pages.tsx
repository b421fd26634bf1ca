import { type ReactNode, useId } from "react";
import { ReadingBox } from "./boxes";
import { CheckList, type CheckListInput } from "./check-list";
import { useLook, withoutShortcut } from "./look";
import { Intro, Message } from "./message";
import { Tick } from "./tick";

const HEADING = "mb-[18px] font-[Verdana,'DejaVu_Sans',sans-serif] text-[16px] leading-[18px] font-bold";

/** `scrolls` lets the reader scroll it. */
type Reading = { text: ReactNode; scrolls?: boolean };

export function WelcomeBody(): ReactNode {
  return (
    <>
      <Message name="WelcomeLabel1" className={HEADING} />
      <Message name="WelcomeLabel2" className="mb-[13px]" />
      <Message name="ClickNext" />
    </>
  );
}

export function LicenseBody({
  text,
  scrolls,
  accepted,
  onChange,
}: Reading & { accepted: boolean; onChange?(accepted: boolean): void }): ReactNode {
  const { message } = useLook();
  const group = useId();
  const answer = (name: string, accepts: boolean): ReactNode => (
    <Tick
      shape="radio"
      group={group}
      ticked={accepted === accepts}
      onChange={onChange && (() => onChange(accepts))}
      className="h-[17px]"
    >
      <Message name={name} text={withoutShortcut(message(name))} />
    </Tick>
  );
  return (
    <>
      <Intro name="LicenseLabel3" className="mb-[10px]" />
      <ReadingBox label={message("WizardLicense")} scrolls={scrolls}>
        {text}
      </ReadingBox>
      <div className="mt-[11px] -mb-[4px] grid gap-[3px]">
        {answer("LicenseAccepted", true)}
        {answer("LicenseNotAccepted", false)}
      </div>
    </>
  );
}

export function InfoBody({ when, text, scrolls }: Reading & { when: "Before" | "After" }): ReactNode {
  return (
    <>
      <Intro name={`Info${when}ClickLabel`} className="mb-[10px]" />
      <ReadingBox label={useLook().message(`WizardInfo${when}`)} scrolls={scrolls}>
        {text}
      </ReadingBox>
    </>
  );
}

/** One block of the summary, under one of the engine's `ReadyMemo` messages. */
export type SummaryPart = { message: string; lines: readonly string[] };

export function ReadyBody({ summary, scrolls }: { summary: readonly SummaryPart[]; scrolls?: boolean }): ReactNode {
  const { message } = useLook();
  const parts = summary.filter(({ lines }) => lines.length > 0);
  if (parts.length === 0) return <Intro name="ReadyLabel2b" />;
  return (
    <>
      <Message name="ReadyLabel2a" className="mb-[11px]" />
      <ReadingBox grey label={message("WizardReady")} scrolls={scrolls}>
        {parts.map(({ message: name, lines }) => (
          <div key={name} className="mb-[13px]">
            <Message name={name} />
            {lines.map((line) => `      ${line}`).join("\n")}
          </div>
        ))}
      </ReadingBox>
    </>
  );
}

/** `progress` runs from 0 to 1. */
export function InstallingBody({ file, progress }: { file: string; progress: number }): ReactNode {
  return (
    <>
      <Message name="StatusExtractFiles" className="h-[16px]" />
      <div className="h-[16px] truncate">{file}</div>
      <div className="mt-[10px] h-[21px] border border-[#bcbcbc] bg-[#e6e6e6]">
        <div className="h-full bg-[#06b025]" style={{ width: `${progress * 100}%` }} />
      </div>
    </>
  );
}

/** `text` replaces the engine's own. The rows are the programs that Setup offers to start. */
export function FinishedBody({
  hasShortcuts,
  text,
  ...list
}: CheckListInput & { hasShortcuts: boolean; text?: string }): ReactNode {
  return (
    <>
      <Message name="FinishedHeadingLabel" className={HEADING} />
      <Message name={hasShortcuts ? "FinishedLabel" : "FinishedLabelNoIcons"} text={text} className="mb-[13px]" />
      <Message name="ClickFinish" className="mb-[14px]" />
      <CheckList label={useLook().message("ClickFinish")} {...list} />
    </>
  );
}
