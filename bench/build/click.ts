import { setTimeout as sleep } from "node:timers/promises";
import { type Figure, median } from "../measure";
import { withPage } from "../with-page";

const ROUNDS = 7;
/** Nobody presses Build again at once. */
const PAUSE_MS = 3000;

/** Runs in the page, so that none of the time is Playwright's. */
function timeClick(number: number): Promise<number> {
  const start = performance.now();
  [...document.querySelectorAll<HTMLElement>("header button")]
    .find((button) => button.textContent === "Build")
    ?.click();
  return new Promise((resolve) => {
    const isReady = (): boolean => document.querySelector(`section[aria-label="Build ${number}"] a[download]`) !== null;
    new MutationObserver(() => isReady() && resolve(performance.now() - start)).observe(document.body, {
      childList: true,
      subtree: true,
    });
  });
}

/** The sample project, from the click on Build until Download shows. */
export function clickBenchmark(): Promise<Figure[]> {
  return withPage(async (page) => {
    await page.goto("/projects");
    await page.getByRole("button", { name: "Try the sample" }).click();
    await page.getByRole("heading", { name: "Product", level: 1 }).waitFor();
    const times: number[] = [];
    for (let number = 1; number <= ROUNDS; number++) {
      await sleep(PAUSE_MS);
      times.push(await page.evaluate(timeClick, number));
    }
    const [first = Number.NaN, ...later] = times;
    return [
      { what: "first build on a new server", value: first, unit: "ms" },
      { what: "later builds, median", value: median(later), unit: "ms", atMost: 1000 },
    ];
  });
}
