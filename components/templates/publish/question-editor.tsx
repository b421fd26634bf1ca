import { Plus, X } from "lucide-react";
import { type ReactNode, useCallback } from "react";
import type { Context } from "@/spec/kinds/kind";
import { partsOf } from "@/spec/parts";
import { type Question, TEMPLATE_LIMITS } from "@/spec/templates/document";
import { isAskable, isSamePlace } from "@/spec/templates/questions";
import { placeOf, titleOf } from "@/spec/titles";
import { Button, IconButton } from "../../ui/button";
import { SearchPicker } from "../../ui/search-picker";
import type { Option } from "../../ui/select";

type Props = { context: Context; questions: Question[]; onChange(questions: Question[]): void };

/** An option's value is its question, as JSON. */
function* offers(context: Context, asked: Question[]): Generator<Option> {
  for (const { kind, item, owner } of partsOf(context.spec)) {
    const title = titleOf(owner, context, item);
    const unused = kind.unused?.(item, context) ?? [];
    for (const [name, described] of Object.entries(kind.fields)) {
      const field = { ...owner, name };
      const isAsked = asked.some((other) => isSamePlace(other.field, field));
      if (isAsked || unused.includes(name) || !isAskable(name, described)) continue;
      const label = name === "value" ? title.slice(0, TEMPLATE_LIMITS.label) : described.label;
      yield {
        value: JSON.stringify({ label, help: "", required: false, field }),
        label: `${title} › ${described.label}`,
      };
    }
  }
}

export function QuestionEditor({ context, questions, onChange }: Props): ReactNode {
  const getOptions = useCallback(() => [...offers(context, questions)], [context, questions]);
  return (
    <div className="grid grid-cols-1 gap-2">
      {questions.map((question) => {
        const place = placeOf(question.field, context);
        const change = (values: Partial<Question>): void =>
          onChange(questions.map((other) => (other === question ? { ...question, ...values } : other)));
        return (
          <fieldset
            key={JSON.stringify(question.field)}
            aria-label={place}
            className="grid min-w-0 grid-cols-1 gap-2 rounded-lg border p-2.5"
          >
            <div className="flex items-center gap-3 text-[13px] text-muted">
              <span className="min-w-0 flex-1 truncate">Fills in {place}</span>
              <label className="flex items-center gap-1.5">
                <input
                  type="checkbox"
                  className="accent-accent"
                  checked={question.required}
                  onChange={({ target }) => change({ required: target.checked })}
                />
                Required
              </label>
              <IconButton
                icon={X}
                label="Remove the question"
                onClick={() => onChange(questions.filter((other) => other !== question))}
              />
            </div>
            <div className="grid grid-cols-2 gap-2">
              <input
                required
                aria-label="Question"
                className="control"
                maxLength={TEMPLATE_LIMITS.label}
                value={question.label}
                onChange={({ target }) => change({ label: target.value })}
              />
              <input
                aria-label="Help"
                placeholder="Help, if any"
                className="control"
                maxLength={TEMPLATE_LIMITS.help}
                value={question.help}
                onChange={({ target }) => change({ help: target.value })}
              />
            </div>
          </fieldset>
        );
      })}
      <SearchPicker
        label="Fields"
        getOptions={getOptions}
        onPick={(json) => onChange([...questions, JSON.parse(json)])}
      >
        <Button
          size="small"
          icon={Plus}
          className="justify-self-start"
          disabled={questions.length >= TEMPLATE_LIMITS.questions}
        >
          Add a question
        </Button>
      </SearchPicker>
    </div>
  );
}
