import { expect, type Page } from "@playwright/test";
import { seedProject, storedSpec } from "@/e2e/support/project";
import { largeProject } from "./large-project";
import { type Figure, median } from "./measure";
import { EDITS, timeOpening, timeTyping } from "./page-timing";
import { PATIENCE_MS, withPage } from "./with-page";

const OPEN_MS = 2000;
const EDIT_MS = 50;

async function measure(page: Page, size: { files: number; values: number }): Promise<Figure[]> {
  const { changes, files } = largeProject(size);
  const projectId = await seedProject(page, changes, files);
  const figures: Figure[] = [];
  for (const edit of EDITS) {
    const opening = await timeOpening(page, `/projects/${projectId}/${edit.view}`);
    const strokes = await timeTyping(page, edit);
    const isSaved = async (): Promise<boolean> => JSON.stringify(await storedSpec(page)).includes(edit.text);
    await expect.poll(isSaved, { timeout: PATIENCE_MS }).toBe(true);
    const nearlyWorst = strokes.toSorted((a, b) => a - b)[Math.floor(strokes.length * 0.95) - 1] ?? Number.NaN;
    figures.push(
      { what: `${edit.view}: open`, value: median(opening), unit: "ms", atMost: OPEN_MS },
      { what: `${edit.view}: key to paint, median`, value: median(strokes), unit: "ms", atMost: EDIT_MS },
      { what: `${edit.view}: key to paint, 95th percentile`, value: nearlyWorst, unit: "ms", atMost: EDIT_MS },
    );
  }
  return figures;
}

/** 20,000 files and 2,000 registry values in Chromium. The ratio to a tiny project depends less on the machine. */
export function designerBenchmark(): Promise<Figure[]> {
  return withPage(async (page) => {
    const tiny = await measure(page, { files: 5, values: 5 });
    const large = await measure(page, { files: 20_000, values: 2000 });
    return large.flatMap((figure, index) => [
      figure,
      { what: "  against a tiny project", value: figure.value / (tiny[index]?.value ?? Number.NaN), unit: "×" },
    ]);
  });
}
