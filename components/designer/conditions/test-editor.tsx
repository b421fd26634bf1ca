import { clsx } from "clsx";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { faultsOf } from "@/spec/conditions/check-condition";
import type { Test } from "@/spec/conditions/condition";
import type { Moment } from "@/spec/conditions/moment";
import { sentenceOf, usedFields } from "@/spec/conditions/sentence";
import type { Fault } from "@/spec/conditions/test-kind";
import { TESTS } from "@/spec/conditions/tests";
import { checkTemplate } from "@/spec/variables/check-template";
import { Button, IconButton } from "../../ui/button";
import { SEVERITY_TEXT } from "../../ui/severity-icon";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly } from "../state/editing";
import { TestField } from "./test-field";

type Props = { id: string; test: Test; moment: Moment; onChange(test: Test): void; onRemove(): void };

/** One test, as a sentence with boxes in it. */
export function TestEditor({ id, test, moment, onChange, onRemove }: Props): ReactNode {
  const { context } = useDesigner();
  const templates = usedFields(test).filter(([, { control }]) => control.type === "template");
  const faults: Fault[] = [
    ...faultsOf(test, moment, context),
    ...templates.flatMap(([name]) => [...checkTemplate(String(test[name]), name, context)]),
  ];
  return (
    <fieldset id={id} aria-label={TESTS[test.type]?.label} className="min-w-0 flex-1 rounded-lg border bg-canvas p-2">
      <div className="flex items-start gap-1">
        <div className="flex min-h-9 min-w-0 flex-1 flex-wrap items-center gap-1.5 pr-2 pl-1">
          {sentenceOf(test, context).map((part) =>
            "words" in part ? (
              <span key={part.words} className={clsx(part.turns && test.not && "font-semibold")}>
                {part.words}
              </span>
            ) : (
              <TestField
                key={part.name}
                {...part}
                id={`${id}-${part.name}`}
                aria-describedby={`${id}-faults`}
                aria-invalid={faults.some(({ field, severity }) => field === part.name && severity === "error")}
                value={test[part.name] ?? part.field.initial}
                onChange={(value) => onChange({ ...test, [part.name]: value })}
              />
            ),
          )}
        </div>
        <EditorsOnly>
          <Button
            size="small"
            variant="ghost"
            title="Turn the test into its opposite"
            aria-pressed={test.not}
            className="mt-1 aria-pressed:bg-accent-soft aria-pressed:text-accent-ink"
            onClick={() => onChange({ ...test, not: !test.not })}
          >
            Not
          </Button>
          <IconButton icon={X} label="Remove test" className="mt-1" onClick={onRemove} />
        </EditorsOnly>
      </div>
      <div id={`${id}-faults`} aria-live="polite" className="px-1 text-[13px] wrap-anywhere *:mt-1">
        {[...new Map(faults.map((fault) => [fault.message, fault])).values()].map(({ code, severity, message }) => (
          <p key={message} className={code === "incomplete-test" ? "text-muted" : SEVERITY_TEXT[severity]}>
            {message}
          </p>
        ))}
      </div>
    </fieldset>
  );
}
