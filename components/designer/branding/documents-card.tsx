import type { ReactNode } from "react";
import { languageFields } from "@/spec/kinds/language";
import { DOCUMENT_PAGES } from "@/spec/languages/language-entry";
import { changeStandardPage, standardPageOf } from "@/spec/wizard/standard-pages";
import { FieldRow } from "../form/field-row";
import { useDesigner } from "../state/designer-context";
import { fieldDomId } from "../state/places";

/** Giving a page its document switches it on, and taking that away switches it off. */
export function DocumentsCard(): ReactNode {
  const { spec, edit } = useDesigner();
  return (
    <section aria-labelledby="documents" className="card p-4">
      <h2 id="documents" className="font-semibold">
        Licence and readme
      </h2>
      <p className="text-[13px] text-muted">Each gets a page in Setup. Under Languages, a language can have its own.</p>
      <div className="mt-4 grid grid-cols-2 items-start gap-4 @3xl:grid-cols-6">
        {DOCUMENT_PAGES.map((page) => {
          const { document, shown } = standardPageOf(spec, page);
          return (
            <FieldRow
              key={page}
              id={fieldDomId({ list: "standardPages", id: page, name: "document" })}
              field={{
                ...languageFields[page],
                help: document && !shown ? "Its page is switched off under Wizard." : undefined,
              }}
              value={document}
              onChange={(name) =>
                edit(...changeStandardPage(spec, page, { document: String(name), shown: name !== "" }))
              }
            />
          );
        })}
      </div>
    </section>
  );
}
