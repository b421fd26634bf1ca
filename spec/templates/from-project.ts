import { NO_APP_ID, withAppId } from "../app-id";
import { applyEdits } from "../edits";
import { mapTexts, type TextVisit } from "../map-texts";
import type { Spec } from "../schema";
import { titleOf } from "../titles";
import {
  type Question,
  TEMPLATE_LIMITS,
  TEMPLATE_VERSION,
  type TemplateDetails,
  type TemplateDocument,
} from "./document";
import { askedField, isSamePlace } from "./questions";
import { withoutSecrets } from "./secrets";

/** The names of the assets, and the paths of the files, that go with a template. */
export type Ticked = { assets: readonly string[]; files: readonly string[] };

export const NAME_QUESTION: Question = {
  label: "Product name",
  help: "",
  required: true,
  field: { section: "product", name: "name" },
};

function namesAsset({ field }: TextVisit): boolean {
  return field.control.type === "asset" || field.control.type === "icon";
}

/** Uploads that were replaced stay among a project's assets, and must not be offered. */
export function assetsInUse(spec: Spec, assets: readonly string[]): string[] {
  const text = JSON.stringify(spec);
  return assets.filter((name) => text.includes(JSON.stringify(name).slice(1, -1)));
}

/** A project as others get it: without secrets, its identity, or references to assets that stay behind. */
export function toTemplate(project: Spec, details: TemplateDetails, ticked: Ticked): TemplateDocument {
  const cleaned = withoutSecrets(project);
  const withTicked = mapTexts(cleaned.spec, (visit) =>
    namesAsset(visit) && !ticked.assets.includes(visit.text) ? "" : visit.text,
  );
  const hasProgram = ticked.files.includes(project.product.mainProgram);
  // Under its publisher's name, the new product would install into the same folder.
  const values = { name: "", ...(!hasProgram && { version: "", mainProgram: "" }) };
  const spec = applyEdits(withAppId(withTicked, NO_APP_ID), [{ type: "set", section: "product", values }]);

  const context = { spec, payload: { files: [], emptyFolders: [] }, assets: [] };
  const forSecrets = cleaned.emptied.flatMap(({ name = "", ...owner }): Question[] => {
    const field = { ...owner, name };
    const asked = askedField(spec, field);
    const label = `${titleOf(owner, context)}: ${asked?.field.label}`.slice(0, TEMPLATE_LIMITS.label).toWellFormed();
    return asked ? [{ label, help: "The publisher's own was left out.", required: false, field }] : [];
  });
  const questions = [...details.questions, ...forSecrets]
    .filter(({ field }, index, all) => all.findIndex((other) => isSamePlace(other.field, field)) === index)
    .filter(({ field }) => askedField(spec, field))
    .slice(0, TEMPLATE_LIMITS.questions);
  return { templateVersion: TEMPLATE_VERSION, ...details, questions, spec };
}
