import type { Case } from "../support/case";
import { directiveCases } from "./directives";
import { entryCases } from "./entries";
import { languageCases } from "./languages";
import { linkCases } from "./linking";
import { refusalCases } from "./refusals";

/** Every section but [Code]. */
export const cases: Case[] = [...directiveCases, ...entryCases, ...languageCases, ...linkCases, ...refusalCases];
