import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import sharp from "sharp";
import { expect, onTestFinished, test } from "vitest";
import { readBmp, readIconBitmap, writeBmp } from "./bmp-file";
import { decodeImage } from "./decode-image";
import { readIco } from "./ico-file";
import { toBitmap } from "./to-bitmap";
import { toIcon } from "./to-icon";

const plain = (width, height, background) => sharp({ create: { width, height, channels: 4, background } }).png();
const pixelAt = ({ width, rgba }, x, y) => [...rgba.subarray((y * width + x) * 4).subarray(0, 4)];
const svg = (content, size = 'viewBox="0 0 2 1"') =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${content}</svg>`);

test.each(['viewBox="0 0 2 1"', 'width="200000" height="100000" viewBox="0 0 2 1"'])(
  "draws an SVG of %s sharply",
  async (size) => {
    const picture = await decodeImage(svg('<rect width="1" height="1" fill="#f00"/>', size));
    expect([picture.width, picture.height]).toEqual([2048, 1024]);
    expect([pixelAt(picture, 1020, 500), pixelAt(picture, 1028, 500)[3]]).toEqual([[255, 0, 0, 255], 0]);
  },
);

test("an SVG shows the pictures that it holds, and none that it refers to", async () => {
  const folder = mkdtempSync(path.join(tmpdir(), "svg-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [file, green] = [path.join(folder, "green.png"), await plain(4, 4, "#0f0").toBuffer()];
  writeFileSync(file, green);
  const middleWith = async (href) =>
    pixelAt(await decodeImage(svg(`<image width="2" height="1" href="${href}"/>`)), 1024, 512);
  expect(await middleWith(`data:image/png;base64,${green.toString("base64")}`)).toEqual([0, 255, 0, 255]);
  for (const href of [file, pathToFileURL(file).href, path.relative(".", file)])
    expect((await middleWith(href))[3]).toBe(0);
});

test("reads bitmaps with padded rows and with a palette, and icons", async () => {
  const pixels = { width: 1, height: 2, rgba: Buffer.from([1, 2, 3, 255, 4, 5, 6, 255]) };
  const file = writeBmp(pixels);
  expect(file.toString("hex", 54)).toBe("0605040003020100");
  expect(await decodeImage(file)).toEqual(pixels);

  const twoColours = Buffer.concat([
    file.subarray(0, 54),
    Buffer.from("0000ff00ff000000" + "80000000" + "00000000", "hex"),
  ]);
  twoColours.writeUInt32LE(62, 10);
  twoColours.writeUInt16LE(1, 28);
  expect([...readBmp(twoColours).rgba]).toEqual([255, 0, 0, 255, 0, 0, 255, 255]);

  const icon = Buffer.from(await toIcon(await plain(300, 100, "#00f").toBuffer()));
  expect(pixelAt(await decodeImage(icon), 128, 128)).toEqual([0, 0, 255, 255]);
  const small = readIconBitmap(readIco(icon)[3].data);
  expect([pixelAt(small, 16, 1)[3], pixelAt(small, 16, 16)[3]]).toEqual([0, 255]);
});

test("names what is wrong with a picture", async () => {
  const bitmap = writeBmp({ width: 8, height: 8, rgba: Buffer.alloc(256) });
  await expect(decodeImage(bitmap.subarray(0, 100))).rejects.toThrow("BMP image is damaged or cut short");
  await expect(decodeImage(Buffer.from("<svg><g></svg>"))).rejects.toThrow("SVG image is damaged");
  await expect(decodeImage(Buffer.from("<html></html>"))).rejects.toThrow("none of those");
  await expect(decodeImage(bitmap.fill(1, 30, 31))).rejects.toThrow("compressed");
});

test("the background shows through and around a picture, the same each time", async () => {
  const picture = await decodeImage(await plain(40, 20, "#ff000080").toBuffer());
  const convert = (fit, background?) => toBitmap(picture, { format: "bitmap", width: 21, height: 21, fit, background });
  const whole = readBmp(await convert("contain", "#0000ff"));
  expect(pixelAt(whole, 10, 1)).toEqual([0, 0, 255, 255]);
  expect(pixelAt(whole, 10, 10)).toEqual([128, 0, 127, 255]);
  expect(pixelAt(readBmp(await convert("cover")), 10, 1)).toEqual([255, 127, 127, 255]);
  expect(await convert("fill")).toEqual(await convert("fill"));
});
