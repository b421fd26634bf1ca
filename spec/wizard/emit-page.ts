import { type Condition, negated } from "../conditions/condition";
import { conditionCode } from "../conditions/condition-code";
import type { Statement } from "../emit/statement";
import type { Context, Entry } from "../kinds/kind";
import type { Page } from "../kinds/page";
import type { StandardPage } from "../kinds/standard-page";
import { comment, joinCode, pascal } from "../pascal/code";
import { toTyped } from "../text/template";
import { keptOrConverted } from "../written/kept-assets";
import { describesComponents } from "./emit-component-info";
import { pageCode, textCode } from "./page-code";
import { anchorOf } from "./pages";
import { isStandardPage, STANDARD_PAGE_TYPES } from "./standard-page-types";
import { standardPageOf } from "./standard-pages";

function skipRule(id: string, condition: Condition | null, context: Context): Statement<"condition">[] {
  if (!condition) return [];
  const code = pascal`if PageID = ${pageCode(context.spec, id)} then Result := ${conditionCode(negated(condition), context)};`;
  return [{ section: "Code", into: "SsPage_IsSkipped", code, field: "condition" }];
}

export function* emitPage(page: Entry<Page>, context: Context): Generator<Statement<keyof Page>> {
  const { spec } = context;
  const variable = pageCode(spec, page.id);
  const neighbours = spec.pages.filter((other) => anchorOf(other) === anchorOf(page));
  const previous = neighbours[neighbours.findIndex(({ id }) => id === page.id) - 1]?.id ?? anchorOf(page);
  if (spec.pages[0]?.id === page.id) {
    const variables = spec.pages.map(({ id }) => pageCode(spec, id));
    yield { section: "Code", code: pascal`var\n  ${joinCode(variables, ", ")}: Integer;` };
  }
  yield {
    section: "Code",
    into: "SsPage_Create",
    code: pascal`${comment(`Page: ${toTyped(page.title)}`)}\n${variable} := SsPage_Add(${pageCode(spec, previous)});`,
  };
  for (const [field, into] of [
    ["title", "SsPage_Title"],
    ["description", "SsPage_Description"],
  ] as const) {
    const code = pascal`if PageID = ${variable} then Result := ${textCode(page[field])};`;
    if (page[field]) yield { section: "Code", into, code, field };
  }
  yield* skipRule(page.id, page.condition, context);
}

export function* emitStandardPage(
  page: Entry<StandardPage>,
  context: Context,
): Generator<Statement<keyof StandardPage>> {
  const { id, shown, document, group, hint, outcomes, condition } = page;
  if (id === "startMenu") {
    // Shortcuts may be in the folder though nobody is asked for it.
    const { product, shortcuts } = context.spec;
    const isUsed = shown || shortcuts.some(({ audience }) => audience === "group");
    const name = product.asWritten ? standardPageOf(context.spec, id).group : isUsed ? group : "";
    yield { section: "Setup", values: { DefaultGroupName: [name, "group"] } };
  }
  if (!isStandardPage(id) || !shown) return;
  const { documentDirective, canSwitch } = STANDARD_PAGE_TYPES[id];
  if (documentDirective && document) {
    const file = keptOrConverted(page, document, { format: "document" }, "document");
    yield file;
    yield { section: "Setup", values: { [documentDirective]: [file.path, "document"] } };
  }
  if (id === "components" && hint && describesComponents(context.spec)) {
    yield { section: "Code", into: "SsComponentInfo_Hint", code: pascal`Result := ${textCode(hint)};`, field: "hint" };
  }
  if (id === "finished" && outcomes.length > 0) {
    const branches = outcomes.map(
      (outcome) =>
        pascal`if ${conditionCode(outcome.condition, context)} then\n    SsOutcome_Show(${textCode(outcome.text)})`,
    );
    const code = pascal`if PageID = wpFinished then\n  ${joinCode(branches, "\n  else ")};`;
    yield { section: "Code", into: "SsPage_Refresh", code, field: "outcomes" };
  }
  if (canSwitch) yield* skipRule(id, condition, context);
}
