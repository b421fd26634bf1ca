import { clsx } from "clsx";
import type { ReactNode } from "react";
import { changeOf, type Owner } from "@/spec";
import { isSameValue } from "@/spec/changes/same-value";
import type { Field, Value, Values } from "@/spec/kinds/fields";
import { kindOf } from "@/spec/parts";
import { useShowing } from "../script/shown-owners";
import { useDesigner } from "../state/designer-context";
import { fieldDomId } from "../state/places";
import { FoldSummary } from "../views/fold";
import { FieldRow } from "./field-row";
import { UsesList } from "./uses-list";

type Props = {
  owner: Owner;
  item: Values;
  columns?: 1 | 2;
  /** The fields to show, if not all. */
  only?: readonly string[];
};

/** The form of a section or an entry, made from its kind's fields. */
export function KindForm({ owner, item, columns = 1, only }: Props): ReactNode {
  const { context, problemsOf, edit } = useDesigner();
  useShowing(owner);
  const kind = kindOf(owner, item);
  const fallbacks = kind.fallbacks?.(item, context);
  const unused = kind.unused?.(item, context) ?? [];
  const multiline = kind.multiline?.(item) ?? [];
  const ownProblems = problemsOf(owner);
  const isSet = (name: string, { initial }: Field<Value>): boolean => !isSameValue(item[name], initial);
  const shown = Object.entries(kind.fields).filter(
    ([name, field]) =>
      !unused.includes(name) &&
      (only ? only.includes(name) : !field.hidden) &&
      (!field.onlyIfSet || isSet(name, field)),
  );
  const groups = [...new Set(shown.flatMap(([, { group }]) => group ?? []))];

  // Numbers take half a column, so that they pair up.
  const grid = (fields: [string, Field<Value>][]): ReactNode => (
    <div className={clsx("grid grid-cols-2 items-start gap-4 empty:hidden", columns === 2 && "@lg:grid-cols-4")}>
      {fields.map(([name, field]) => (
        <FieldRow
          key={name}
          id={fieldDomId({ ...owner, name })}
          field={field}
          value={item[name] ?? field.initial}
          fallback={String(fallbacks?.[name] ?? "")}
          multiline={multiline.includes(name)}
          problems={ownProblems.filter((problem) => problem.field?.name === name)}
          onChange={(value) => edit(changeOf(owner, { [name]: value }))}
        />
      ))}
    </div>
  );

  return (
    <div className="@container grid grid-cols-1 gap-4">
      {grid(shown.filter(([, { group }]) => !group))}
      {groups.map((group) => {
        const fields = shown.filter(([, field]) => field.group === group);
        const changed = fields.filter(([name, field]) => isSet(name, field));
        const hasProblem = ownProblems.some(({ field }) => fields.some(([name]) => name === field?.name));
        return (
          <details
            key={group}
            ref={(details) => void (details && hasProblem && details.toggleAttribute("open", true))}
            className="group/fold border-t pt-3 last:pb-1"
          >
            <FoldSummary className="font-semibold group-open/fold:mb-3.5">
              <span className="flex-1">{group}</span>
              {changed.length > 0 && <span aria-hidden className="size-1.5 rounded-full bg-accent" />}
            </FoldSummary>
            {grid(fields)}
          </details>
        );
      })}
      {"list" in owner && !only && <UsesList entry={owner} />}
    </div>
  );
}
