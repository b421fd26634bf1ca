import type { BitmapForm } from "@/spec/emit/statement";
import { type Pixels, writeBmp } from "./bmp-file";
import { pixelsOf, sharpOf } from "./decode-image";

/** The background shows wherever the picture is transparent, or leaves part of the area free. */
export async function toBitmap(picture: Pixels, { width, height, fit, background }: BitmapForm): Promise<Buffer> {
  const fill = { background: background || "#ffffff" };
  const image = sharpOf(picture).flatten(fill);
  return writeBmp(await pixelsOf(image.resize(width, height, { fit, ...fill })));
}
