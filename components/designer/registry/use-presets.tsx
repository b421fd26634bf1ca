import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import type { KeyPath } from "@/spec/registry/keys";
import { type Preset, type PresetQuestion, presetEntries } from "@/spec/registry/presets";
import { FormDialog } from "../../ui/form-dialog";
import { TextInput } from "../../ui/labelled";
import { storable } from "../form/control-props";
import { useDesigner } from "../state/designer-context";
import type { Registry } from "./use-registry";
import { addition } from "./use-registry-actions";

export type AddPreset = (preset: Preset, on?: KeyPath) => void;

type Props = { title: string; question: PresetQuestion; onAnswer(answer: string): void; onClose(): void };

function QuestionDialog({ title, question, onAnswer, onClose }: Props): ReactNode {
  const suggestion = question.suggestion(useDesigner().context);
  async function submit(field: (name: string) => string): Promise<void> {
    const answer = storable(field("answer"));
    const fault = question.fault(answer.trim());
    if (fault) throw new Error(fault);
    onAnswer(answer);
  }
  return (
    <FormDialog title={title} action="Add" onSubmit={submit} onClose={onClose}>
      <TextInput
        label={question.label}
        name="answer"
        help={question.help}
        autoComplete="off"
        defaultValue={suggestion}
      />
    </FormDialog>
  );
}

/** Adds presets. Render `dialog`, through which some of them ask a question first. */
export function usePresets({ select, setSearch }: Registry): { addPreset: AddPreset; dialog: ReactNode } {
  const { context, edit, navigation } = useDesigner();
  const [asking, setAsking] = useState<Preset>();

  function add(preset: Preset, answer: string, on?: KeyPath): void {
    const additions = (presetEntries(preset, context, answer, on) ?? []).map(addition);
    edit(...additions);
    select(additions.slice(0, 1).map(({ entry }) => entry.id));
    setSearch("");
  }

  function addPreset(preset: Preset, on?: KeyPath): void {
    if (!presetEntries(preset, context)) {
      const onClick = (): void => navigation.reveal({ section: "product", name: "mainProgram" });
      toast.error("This preset starts the main program, and there is none.", {
        action: { label: "Choose one", onClick },
      });
    } else if (preset.question) setAsking(preset);
    else add(preset, "", on);
  }

  const dialog = asking?.question && (
    <QuestionDialog
      title={asking.label}
      question={asking.question}
      onAnswer={(answer) => add(asking, answer)}
      onClose={() => setAsking(undefined)}
    />
  );
  return { addPreset, dialog };
}
