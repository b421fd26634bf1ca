import { Data } from "resedit";
import sharp from "sharp";
import { expect, test } from "vitest";
import { readIco } from "./ico-file";
import { toIcon } from "./to-icon";

const red = (width, height) => sharp({ create: { width, height, channels: 3, background: "#ff0000" } });

test.each(["png", "jpeg", "webp"])("pads a wide %s image to a square icon of many sizes", async (format) => {
  const icon = Buffer.from(await toIcon(await red(300, 100).toFormat(format).toBuffer()));
  expect(Data.IconFile.from(icon).icons.map(({ data }) => data.width || 256)).toEqual([
    16, 20, 24, 32, 40, 48, 64, 256,
  ]);
  const { data } = readIco(icon)[3];
  const pixel = (x, y) => [...data.subarray(40 + ((31 - y) * 32 + x) * 4).subarray(0, 4)];
  expect(pixel(16, 1)).toEqual([0, 0, 0, 0]);
  expect(pixel(16, 16).map((value) => Math.round(value / 255))).toEqual([0, 0, 1, 1]);
});

test("keeps the image upright", async () => {
  const png = await red(64, 32).extend({ bottom: 32, background: "#0000ff" }).png().toBuffer();
  const { data } = readIco(Buffer.from(await toIcon(png)))[0];
  expect([...data.subarray(40, 44)]).toEqual([255, 0, 0, 255]);
});

test.each(["b-w", "grey16", "rgb16"])("takes a PNG in the colour space %s", async (space) => {
  const icon = await toIcon(await red(1, 1).toColourspace(space).png().toBuffer());
  expect(readIco(Buffer.from(icon))).toHaveLength(8);
});

test("passes an .ico through and names what is wrong with the rest", async () => {
  const png = await red(500, 500).png().toBuffer();
  const icon = await toIcon(png);
  expect(await toIcon(icon)).toEqual(icon);
  await expect(toIcon(icon.subarray(0, 500))).rejects.toThrow(".ico file is damaged or cut short");
  await expect(toIcon(png.subarray(0, png.length / 2))).rejects.toThrow("PNG image is damaged or cut short");
  await expect(toIcon(Buffer.from("GIF89a"))).rejects.toThrow("must be a PNG, JPEG, SVG, WebP, BMP or .ico");
  await expect(toIcon(new Uint8Array())).rejects.toThrow("must be a PNG");
  await expect(toIcon(await red(8200, 8200).png({ compressionLevel: 1 }).toBuffer())).rejects.toThrow("8200 by 8200");
});
