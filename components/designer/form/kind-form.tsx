import { clsx } from "clsx";
import type { ReactNode } from "react";
import { changeOf, type Owner } from "@/spec";
import type { Values } from "@/spec/kinds/kind";
import { kindOf } from "@/spec/parts";
import { useDesigner } from "../state/designer-context";
import { fieldDomId, isSameOwner } from "../state/places";
import { FieldRow } from "./field-row";

/** The form of a section or an entry, made from its kind's fields. */
export function KindForm({ owner, item, columns = 1 }: { owner: Owner; item: Values; columns?: 1 | 2 }): ReactNode {
  const { context, problems, edit } = useDesigner();
  const kind = kindOf(owner);
  const fallbacks = kind.fallbacks?.(item, context);
  const unused = kind.unused?.(item) ?? [];
  const multiline = kind.multiline?.(item) ?? [];
  const ownProblems = problems.filter(({ field }) => isSameOwner(field, owner));
  return (
    <div className="@container">
      <div className={clsx("grid grid-cols-1 items-start gap-5", columns === 2 && "@lg:grid-cols-2")}>
        {Object.entries(kind.fields)
          .filter(([name]) => !unused.includes(name))
          .map(([name, field]) => (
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
    </div>
  );
}
