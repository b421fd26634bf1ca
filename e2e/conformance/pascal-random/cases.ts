import { type Case, QUICK_SETUP } from "../support/case";
import { randomProgram } from "./program";

const PROGRAMS = 40;

export const cases: Case[] = Array.from({ length: PROGRAMS }, (_, index) => ({
  name: `seed-${String(index + 1).padStart(2, "0")}`,
  script: QUICK_SETUP + randomProgram(index + 1),
}));
