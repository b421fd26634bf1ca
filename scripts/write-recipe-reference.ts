// Renews the recipe reference from the recipes' definitions.
import { writeFileSync } from "node:fs";
import "@/spec";
import { recipeReference } from "@/spec/recipes/reference";

writeFileSync(new URL("../docs/recipe-reference.md", import.meta.url), recipeReference());
