import { type FormEvent, type ReactNode, useId, useState } from "react";
import { toast } from "sonner";
import type { KeyPath } from "@/spec/registry/keys";
import { type Preset, type PresetQuestion, presetEntries } from "@/spec/registry/presets";
import { Button } from "../../ui/button";
import { Dialog } from "../../ui/dialog";
import { storable } from "../form/control-props";
import { useDesigner } from "../state/designer-context";
import type { Registry } from "./use-registry";
import { addition } from "./use-registry-actions";

export type AddPreset = (preset: Preset, on?: KeyPath) => void;

type Props = { title: string; question: PresetQuestion; onAnswer(answer: string): void; onClose(): void };

function QuestionDialog({ title, question, onAnswer, onClose }: Props): ReactNode {
  const id = useId();
  const [answer, setAnswer] = useState(question.suggestion(useDesigner().context));
  const [fault, setFault] = useState<string>();

  function submit(event: FormEvent): void {
    event.preventDefault();
    const found = question.fault(answer.trim());
    setFault(found);
    if (!found) onAnswer(answer);
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" form={`${id}-form`} variant="primary">
        Add
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} footer={footer}>
      <form id={`${id}-form`} className="grid gap-1.5" onSubmit={submit}>
        <label htmlFor={id} className="font-medium">
          {question.label}
        </label>
        <input
          id={id}
          className="control"
          autoComplete="off"
          aria-invalid={fault !== undefined}
          aria-describedby={`${id}-note`}
          value={answer}
          onChange={(event) => setAnswer(storable(event.target.value))}
        />
        <p id={`${id}-note`} aria-live="polite" className={`text-[13px] ${fault ? "text-danger" : "text-muted"}`}>
          {fault ?? question.help}
        </p>
      </form>
    </Dialog>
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
    setAsking(undefined);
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
