import type { Case } from "../support/case";
import { functionCases } from "./functions";
import { languageCases } from "./language";
import { randomCases } from "./random";
import { refusalCases } from "./refusals";

export const cases: Case[] = [...languageCases, ...functionCases, ...randomCases, ...refusalCases];
