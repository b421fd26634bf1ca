import fs from "node:fs";
import path from "node:path";
import sharp from "sharp";
import { around } from "@/components/designer/wizard/geometry/rects";
import type { Rect } from "@/spec/wizard/geometry";
import type { Wine } from "../support/wine";

const WINE_TAHOMA = ["/usr/share/wine/fonts", "/usr/local/share/wine/fonts"].map((folder) =>
  path.join(folder, "tahoma.ttf"),
);

/**
 * Wine's stand-in for Tahoma says that its lines are 12 pixels high where Windows has 13, and the engine scales the
 * whole wizard by that. This installs a newer version of it without that table of heights.
 */
export function giveWindowsLineHeight(wine: Wine): void {
  const source = WINE_TAHOMA.find((file) => fs.existsSync(file));
  if (!source) return;
  const font = fs.readFileSync(source);
  for (let table = 0; table < font.readUInt16BE(4); table++) {
    const at = 12 + 16 * table;
    const tag = font.toString("latin1", at, at + 4);
    if (tag === "VDMX") font.write("vdmx", at, "latin1");
    if (tag === "head") font.writeUInt16BE(99, font.readUInt32BE(at + 8) + 4);
  }
  fs.writeFileSync(wine.hostPath("C:\\windows\\Fonts\\tahoma.ttf"), font);
}

/** The bounds of what a picture shows within an area that the picture of an empty page does not. */
export async function inkIn(picture: Buffer, empty: Buffer, { x, y, width, height }: Rect): Promise<Rect | undefined> {
  const greys = (png: Buffer): Promise<Buffer> =>
    sharp(png).extract({ left: x, top: y, width, height }).greyscale().raw().toBuffer();
  const [shown, blank] = [await greys(picture), await greys(empty)];
  const rows = Array.from({ length: height }, (_, row): Rect[] => {
    const inked = Array.from({ length: width }, (_, column) => row * width + column).filter(
      (at) => Math.abs(shown.readUInt8(at) - blank.readUInt8(at)) > 24,
    );
    const ends = [inked.at(0), inked.at(-1)].flatMap((at) => at ?? []);
    return ends.map((at) => ({ x: x + (at % width), y: y + row, width: 1, height: 1 }));
  }).flat();
  return rows.length > 0 ? around(rows) : undefined;
}

/** The largest difference in position or size. */
export function distance(a: Rect | undefined, b: Rect | undefined): number {
  if (!a || !b) return Number.POSITIVE_INFINITY;
  return Math.max(...(["x", "y", "width", "height"] as const).map((name) => Math.abs(a[name] - b[name])));
}

export async function saveSideBySide(file: string, left: Buffer, right: Buffer): Promise<void> {
  await sharp([left, right], { join: { across: 2, shim: 12, background: "#444" } }).toFile(file);
}
