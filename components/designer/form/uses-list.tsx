import { type ReactNode, useMemo, useState } from "react";
import { placeOf } from "@/spec/titles";
import { type EntryRef, usesOf, variableNameOf } from "@/spec/uses/uses";
import { VIEWS } from "../frame/views";
import { useDesigner } from "../state/designer-context";
import { fieldDomId, viewOf } from "../state/places";

const FIRST_SHOWN = 8;
const MORE_SHOWN = 100;

/** The fields that use an entry. A click goes to one. */
export function UsesList({ entry: { list, id } }: { entry: EntryRef }): ReactNode {
  const { spec, context, navigation } = useDesigner();
  const [limit, setLimit] = useState(FIRST_SHOWN);
  const uses = useMemo(() => usesOf(spec, { list, id }), [spec, list, id]);
  if (uses.length === 0 && !variableNameOf(spec, { list, id })) return null;
  return (
    <section aria-label="Used by" className="border-t pt-3 text-[13px]">
      <p className="mb-1 text-sm font-semibold">Used by</p>
      {uses.length === 0 && (
        <p className="text-muted">Nothing yet. Type {"{"} in a path, a value or a text to insert it.</p>
      )}
      <ul className="-mx-2.5">
        {uses.slice(0, limit).map((field) => {
          const { icon: Icon, label } = VIEWS[viewOf(field)];
          return (
            <li key={fieldDomId(field)}>
              <button type="button" title={label} className="menu-item" onClick={() => navigation.reveal(field)}>
                <Icon aria-hidden className="size-4 shrink-0 text-muted" />
                <span className="truncate">{placeOf(field, context)}</span>
              </button>
            </li>
          );
        })}
      </ul>
      {uses.length > limit && (
        <button
          type="button"
          className="mt-1 text-accent-ink hover:underline"
          onClick={() => setLimit(limit + MORE_SHOWN)}
        >
          {(uses.length - limit).toLocaleString("en")} more
        </button>
      )}
    </section>
  );
}
