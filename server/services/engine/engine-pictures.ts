import { createTreeHost, withEngine } from "@/compiler/host/tree-host";
import { defaultWizardImages } from "@/compiler/link/resources";
import { createEngineHost } from "../../build/engine-host";
import { UserError } from "../../errors";
import { decodeImage, sharpOf } from "../../images/decode-image";

const known = new Map<string, Buffer>();

/** The picture that the wizard shows at its side or in its header when a project has none, as PNG. */
export async function enginePicture(name: string): Promise<Buffer> {
  if (name !== "side" && name !== "header") throw new UserError("not-found", "The engine has no such picture.");
  const cached = known.get(name);
  if (cached) return cached;
  const { large, small } = defaultWizardImages(withEngine(createTreeHost([]), createEngineHost()));
  const picture = sharpOf(await decodeImage(name === "side" ? large : small));
  const png = await picture.png().toBuffer();
  known.set(name, png);
  return png;
}
