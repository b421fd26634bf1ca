import type { Recipe } from "../define-recipe";
import { downloadFile } from "./download-file";
import { netDesktop } from "./net-desktop";
import { netFramework } from "./net-framework";
import { prerequisite } from "./prerequisite";
import { runProgram } from "./run-program";
import { unpackArchive } from "./unpack-archive";
import { visualCpp } from "./visual-cpp";
import { webView } from "./web-view";

export const PREREQUISITE_RECIPES: Record<string, Recipe> = {
  visualCpp,
  netDesktop,
  netFramework,
  webView,
  prerequisite,
  downloadFile,
  unpackArchive,
  runProgram,
};
