import { text } from "../../kinds/fields";
import { pascal } from "../../pascal/code";
import type { Recipe } from "../define-recipe";
import { checkMinimum } from "./prerequisite-steps";
import { defineRuntime } from "./runtime";

export const webView: Recipe = defineRuntime({
  label: "WebView2 runtime",
  help: "Installs Microsoft Edge WebView2, if neither the PC nor the user has it.",
  keywords: "browser chromium tauri",
  notes: [
    "Setup looks for an install for everyone and for the current user, and looks again once the installer has run.",
    "The usual address is that of the bootstrapper, which picks the architecture and downloads more. Without " +
      "administrator rights it installs for the current user.",
  ],
  fields: { minimum: text({ label: "At least version", help: "Any will do if it is empty." }) },
  arguments: "/silent /install",
  initial: { needsAdmin: false, lookAgain: true },
  check: checkMinimum,

  describe: ({ minimum }) => ({
    name: "Microsoft Edge WebView2 Runtime",
    address: "https://go.microsoft.com/fwlink/p/?LinkId=2124703",
    isFound: pascal`SsRuntime_HasWebView(${minimum})`,
  }),
});
