import { existsSync, mkdirSync, readdirSync, utimesSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { testStoreContract } from "@/e2e/service/store-contract";
import { createScratchFolder } from "../testing/database";
import { createLocalBlobStore } from "./local-blob-store";

const root = createScratchFolder();
testStoreContract(() => createLocalBlobStore(root));

test("tidying removes what a killed process left, and not an upload in progress", async () => {
  expect(readdirSync(path.join(root, "failures", "incoming"))).toEqual([]);
  const [old, current] = ["old", "current"].map((name) => path.join(root, "tidy", "incoming", name));
  mkdirSync(path.dirname(old), { recursive: true });
  for (const file of [old, current]) writeFileSync(file, "half");
  utimesSync(old, 1, 1);
  await createLocalBlobStore(root).tidy(new Date(Date.now() - 60_000));
  expect([existsSync(old), existsSync(current)]).toEqual([false, true]);
});
