import type { LucideIcon } from "lucide-react";
import { type ReactNode, useRef } from "react";
import type { SourceRef } from "@/spec/code/script-map";
import { Button } from "../../ui/button";
import { PickerPopover } from "../../ui/picker-popover";
import { useCommands } from "../state/commands";
import { useAppendCode } from "./use-append-code";

type Props = {
  label: string;
  icon: LucideIcon;
  into?: SourceRef;
  isPrimary?: boolean;
  children(pick: (snippet: string) => void): ReactNode;
};

/** A button that opens a list of code, and appends what is picked to a file. */
export function CodePicker({ label, icon, into, isPrimary, children }: Props): ReactNode {
  const ref = useRef<HTMLButtonElement>(null);
  const append = useAppendCode();
  useCommands([{ label, icon, run: () => ref.current?.click() }]);
  const button = (
    <Button ref={ref} icon={icon} size={into ? "small" : "medium"} variant={isPrimary ? "primary" : "secondary"}>
      {label}
    </Button>
  );
  return (
    <PickerPopover<string>
      label={label}
      button={button}
      align={into ? "end" : "center"}
      onPick={(snippet) => append(snippet, into)}
    >
      {children}
    </PickerPopover>
  );
}
