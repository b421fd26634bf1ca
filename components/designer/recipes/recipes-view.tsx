import type { ReactNode } from "react";
import { Page } from "../views/page";

export function RecipesView(): ReactNode {
  return (
    <Page title="Recipes" intro="The hard parts of an installer, without writing Pascal.">
      {null}
    </Page>
  );
}
