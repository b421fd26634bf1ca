import {
  EyeOff,
  FileText,
  Flag,
  Globe,
  HardDriveDownload,
  Lock,
  type LucideIcon,
  Play,
  Plus,
  Square,
  SquareCheck,
  Trash2,
} from "lucide-react";
import type { ReactNode } from "react";
import { canStartDirectly, waitOf } from "@/spec/entries/emit-run-step";
import type { Entry } from "@/spec/kinds/kind";
import { isAddress } from "@/spec/kinds/program-target";
import type { RunStep } from "@/spec/kinds/run-step";
import { Button } from "../../ui/button";
import { useDesigner } from "../state/designer-context";
import { EntryInspector, useEntryList } from "../views/entry-list";
import { Page } from "../views/page";
import { Badge } from "./entry-badges";
import { type Moment, Timeline } from "./timeline";

const MOMENTS: Moment[] = [
  {
    value: "install",
    icon: HardDriveDownload,
    title: "While installing",
    detail: "Once files and settings are in place",
    hint: "Add or drag in a step, such as one that sets up a database.",
    addLabel: "Run something while installing",
  },
  {
    value: "finish",
    icon: Flag,
    title: "After Finish",
    detail: "As the person who started Setup",
    hint: "Add a step to launch your program, or to show a readme or a web page.",
    addLabel: "Run something after Finish",
  },
  {
    value: "uninstall",
    icon: Trash2,
    title: "At uninstall",
    detail: "Before anything is removed",
    hint: "Add or drag in a step, such as one that stops your program.",
    addLabel: "Run something at uninstall",
  },
];

function iconOf({ target }: RunStep): LucideIcon {
  if (isAddress(target)) return Globe;
  return target === "" || canStartDirectly(target) ? Play : FileText;
}

function badgesOf(step: RunStep): ReactNode {
  const box = {
    box: step.ticked ? <Badge icon={SquareCheck} text="Ticked" /> : <Badge icon={Square} text="Unticked" />,
    locked: <Badge icon={Lock} text="Locked" />,
    none: <Badge text="No box" />,
  }[step.offer];
  return (
    <>
      {step.moment === "finish" ? box : waitOf(step) === "no" && <Badge text="No waiting" />}
      {step.window === "hidden" && <Badge icon={EyeOff} text="Hidden" />}
    </>
  );
}

export function RunView(): ReactNode {
  const { spec } = useDesigner();
  const { add } = useEntryList("run");
  const addButton = (
    <Button icon={Plus} size="small" onClick={() => add()}>
      Add step
    </Button>
  );
  return (
    <Page
      title="Run steps"
      intro="Programs, documents and pages that Setup opens."
      hint="Drag them into order."
      editActions={addButton}
      aside={<EntryInspector list="run" />}
    >
      <Timeline<Entry<RunStep>> list="run" entries={spec.run} moments={MOMENTS} iconOf={iconOf} badgesOf={badgesOf} />
    </Page>
  );
}
