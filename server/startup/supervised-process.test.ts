import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { createScratchFolder } from "../testing/database";
import { supervise } from "./supervised-process";

test("a program that keeps crashing is restarted, then reported", async () => {
  const cwd = createScratchFolder();
  const script = path.join(cwd, "crash.js");
  writeFileSync(script, "process.exit(3)");
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  const supervision = supervise(
    { label: "worker", script, args: [], cwd, env: {} },
    new AbortController().signal,
    () => {},
  );
  await expect(supervision).rejects.toThrow("The worker stopped 5 times in a row (exit code 3)");
  expect(printed).toHaveBeenCalledTimes(4);
});
