import { Folder, LayoutList } from "lucide-react";
import { type ReactNode, useState } from "react";
import { COMPONENT_INFO } from "@/spec/wizard/geometry";
import { DropDown, type Option, TextBox } from "./boxes";
import { CheckList, type CheckListInput } from "./check-list";
import { inTenths, MEGABYTE, useLook } from "./look";
import { Intro, Message } from "./message";
import { Picture } from "./picture";
import { PushButton } from "./push-button";

type PathInput = { value: string; onChange?(value: string): void; onBrowse?(): void };

function DiskSpace({ prefix, bytes, className }: { prefix: string; bytes: number; className: string }): ReactNode {
  const name = `${prefix}${bytes > 1000 * MEGABYTE ? "GB" : "MB"}Label`;
  const text = useLook()
    .message(name)
    .replace("[kb]", String(Math.ceil(bytes / 1024)))
    .replace("[mb]", inTenths(Math.max(1, bytes) / MEGABYTE))
    .replace("[gb]", (bytes / MEGABYTE / 1024).toFixed(2));
  return <Message name={name} text={text} className={className} />;
}

function PathChoice({
  subject,
  icon,
  value,
  onChange,
  onBrowse,
}: PathInput & { subject: "Dir" | "StartMenuFolder"; icon: ReactNode }): ReactNode {
  const label = useLook().message(subject === "Dir" ? "WizardSelectDir" : "WizardSelectProgramGroup");
  return (
    <>
      <div className="mb-[12px] flex items-center gap-[12px]">
        {icon}
        <Intro name={`Select${subject}Label3`} indent={44} className="flex-1" />
      </div>
      <Intro name={`Select${subject}BrowseLabel`} className="mb-[9px]" />
      <div className="flex items-center gap-[10px]">
        <div data-part="path" className="h-[21px] min-w-0 flex-1">
          <TextBox label={label} value={value} onChange={onChange} />
        </div>
        <PushButton message="ButtonWizardBrowse" onPress={onBrowse} />
      </div>
    </>
  );
}

export function FolderBody({ bytes, ...input }: PathInput & { bytes: number }): ReactNode {
  const icon = <Folder aria-hidden strokeWidth={0.75} className="size-[32px] fill-[#f6d98c] text-[#de9a2b]" />;
  return (
    <>
      <PathChoice subject="Dir" icon={icon} {...input} />
      <DiskSpace prefix="DiskSpace" bytes={bytes} className="mt-auto" />
    </>
  );
}

export function StartMenuBody(input: PathInput): ReactNode {
  const icon = <LayoutList aria-hidden strokeWidth={1} className="size-[32px] fill-[#cfe6f7] text-[#1e88c8]" />;
  return <PathChoice subject="StartMenuFolder" icon={icon} {...input} />;
}

export type ComponentInfo = { text: string; picture?: string };

export type ComponentsInput = CheckListInput & {
  /** Left out when the only setup type is the custom one. */
  types?: { value: string; options: readonly Option[]; onChange?(value: string): void };
  /** What the chosen components need. */
  bytes: number;
  /** What is said of the component under the pointer, by its id, and otherwise the hint. */
  info?: { hint: string; of: Readonly<Record<string, ComponentInfo>> };
};

export function ComponentsBody({ types, bytes, info, ...list }: ComponentsInput): ReactNode {
  const { message } = useLook();
  const [pointed, setPointed] = useState("");
  const { width, gap, pictureHeight } = COMPONENT_INFO;
  const about = info?.of[pointed];
  return (
    <>
      <Intro name="SelectComponentsLabel2" className="mb-[10px]" />
      {types && <DropDown label={message("ReadyMemoType")} {...types} />}
      <div className="flex min-h-0 flex-1" style={{ gap, marginTop: types ? 3 : 0 }}>
        {list.rows.length > 0 && (
          <CheckList framed label={message("WizardSelectComponents")} onPoint={setPointed} {...list} />
        )}
        {info && (
          <div className="overflow-hidden whitespace-pre-wrap" style={{ width }}>
            {about?.picture && <Picture source={about.picture} style={{ height: pictureHeight, marginBottom: 8 }} />}
            {about?.text ?? info.hint}
          </div>
        )}
      </div>
      {list.rows.length > 0 && <DiskSpace prefix="ComponentsDiskSpace" bytes={bytes} className="mt-[11px]" />}
    </>
  );
}

export function TasksBody(list: CheckListInput): ReactNode {
  return (
    <>
      <Intro name="SelectTasksLabel2" className="mb-[10px]" />
      <CheckList label={useLook().message("WizardSelectTasks")} {...list} />
    </>
  );
}
