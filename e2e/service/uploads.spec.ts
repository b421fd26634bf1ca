import { noise } from "@/server/build/testing/noise";
import { PART_BYTES } from "@/spec/payload-upload";
import { resultOf } from "../access/calls";
import { startProject } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { writeFolder } from "../support/folders";
import { sha256Of } from "../support/http-author";

test("a large file goes on from its last whole part after the connection drops", async ({
  page,
  account: _account,
}) => {
  const content = noise(2.5 * PART_BYTES);
  await page.addInitScript(() => {
    const { send } = XMLHttpRequest.prototype;
    window.sent = [];
    XMLHttpRequest.prototype.send = function (body) {
      if (window.sent.push(body.size) === 2) this.upload.addEventListener("progress", () => this.abort());
      // The second request loses its end in any case, however quick the network.
      send.call(this, window.sent.length === 2 ? body.slice(0, -1000) : body);
    };
  });
  await startProject(page, writeFolder(test.info().outputPath("release"), { "data.bin": content }));

  const parts = (await page.evaluate(() => window.sent)).map((bytes) => Math.round((2 * bytes) / PART_BYTES) / 2);
  expect(parts).toEqual([1, 1, 1, 0.5, 0]);
  const { files } = await resultOf(page.request, "payload.manifest", { projectId: page.url().split("/")[4] });
  expect(files).toMatchObject([{ path: "data.bin", sha256: sha256Of(content) }]);
});
