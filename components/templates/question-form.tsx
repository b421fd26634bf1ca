import type { ReactNode } from "react";
import type { Control } from "@/spec/kinds/fields";
import type { TemplateDocument } from "@/spec/templates/document";
import { type Answer, askedField } from "@/spec/templates/questions";
import { fromTyped, toTyped } from "@/spec/text/template";
import { ColorControl } from "../designer/form/color-control";
import { storable } from "../designer/form/control-props";
import { NumberControl } from "../designer/form/number-control";
import { Labelled } from "../ui/labelled";
import { Select } from "../ui/select";
import { Switch } from "../ui/switch";

type InputProps = {
  id: string;
  label: string;
  required: boolean;
  control: Control;
  answer: Answer;
  onChange(answer: Answer): void;
};

function AnswerInput({ id, label, required, control, answer, onChange }: InputProps): ReactNode {
  const shared = { id, "aria-describedby": "", "aria-invalid": false, onChange };
  if (control.type === "toggle") return <Switch id={id} checked={answer === true} onCheckedChange={onChange} />;
  if (control.type === "choice") return <Select {...shared} value={String(answer)} options={control.choices} />;
  if (control.type === "color") return <ColorControl {...shared} value={String(answer)} label={label} />;
  if (control.type === "number") {
    return <NumberControl {...shared} value={Number(answer)} min={control.min} max={control.max} unit={control.unit} />;
  }
  const isTemplate = control.type === "template";
  const Box = "lines" in control && control.lines ? "textarea" : "input";
  return (
    <Box
      id={id}
      aria-required={required}
      className="control"
      value={isTemplate ? toTyped(String(answer)) : String(answer)}
      onChange={({ target }) => onChange(isTemplate ? fromTyped(storable(target.value)) : storable(target.value))}
    />
  );
}

type Props = { document: TemplateDocument; answers: readonly Answer[]; onChange(answers: Answer[]): void };

/** A missing answer shows as the proposed one. `onChange` gets one for every question. */
export function QuestionForm({ document: { spec, questions }, answers, onChange }: Props): ReactNode {
  const asked = questions.map(({ field }) => askedField(spec, field));
  const current = asked.map((each, index) => answers[index] ?? each?.proposed ?? "");
  return (
    <div className="grid content-start gap-4">
      {questions.map(({ label, help, required }, index) => {
        const control = asked[index]?.field.control;
        const answer = current[index] ?? "";
        const change = (given: Answer): void => onChange(current.with(index, given));
        return (
          control && (
            // biome-ignore lint/suspicious/noArrayIndexKey: An answer belongs to its question by position.
            <Labelled key={index} label={required ? `${label} (required)` : label} help={help}>
              {(id) => <AnswerInput {...{ id, label, required, control, answer }} onChange={change} />}
            </Labelled>
          )
        );
      })}
    </div>
  );
}
