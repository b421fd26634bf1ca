import { useQuery } from "@tanstack/react-query";
import type { BitmapForm } from "@/spec/emit/statement";
import { assetAt, useShownDesign } from "../state/shown-design";

/** What the wizard shows, in either style, when the project has no picture of its own. */
const DEFAULT_PICTURE_URLS = { side: "/api/engine/pictures/side", header: "/api/engine/pictures/header" };

type Look = Omit<BitmapForm, "format">;

/** Draws what the build will make of a picture. */
async function fitted(url: string, { width, height, fit, background }: Look): Promise<string> {
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pen = canvas.getContext("2d");
  if (!pen) return url;
  const scale = (fit === "cover" ? Math.max : Math.min)(width / image.width, height / image.height);
  const [drawnWidth, drawnHeight] = fit === "fill" ? [width, height] : [image.width * scale, image.height * scale];
  pen.fillStyle = background || "#ffffff";
  pen.fillRect(0, 0, width, height);
  pen.imageSmoothingQuality = "high";
  pen.drawImage(image, (width - drawnWidth) / 2, (height - drawnHeight) / 2, drawnWidth, drawnHeight);
  return canvas.toDataURL();
}

function usePicture(asset: string, look: Look, usual: string): string | undefined {
  const { assetBase, context } = useShownDesign();
  const exists = context.assets.includes(asset);
  const { data } = useQuery<string>({
    queryKey: ["fitted-picture", assetBase, asset, look],
    queryFn: () => fitted(assetAt(assetBase, asset), look),
    enabled: exists,
    placeholderData: (previous) => previous,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 10_000,
  });
  return exists ? data : usual;
}

/** The addresses of the wizard's two pictures, fitted and on their backgrounds as Setup will show them. */
export function useWizardPictures(): { sidePicture?: string; headerPicture?: string } {
  const { sideImage, sideFit, sideBackground, headerImage, headerFit, headerBackground } =
    useShownDesign().context.spec.branding;
  const side = { width: 416, height: 797, fit: sideFit, background: sideBackground };
  const header = { width: 147, height: 147, fit: headerFit, background: headerBackground };
  return {
    sidePicture: usePicture(sideImage, side, DEFAULT_PICTURE_URLS.side),
    headerPicture: usePicture(headerImage, header, DEFAULT_PICTURE_URLS.header),
  };
}
