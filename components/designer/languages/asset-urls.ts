export { assetUrl } from "../../api";

/** What the wizard shows, in either style, when the project has no picture of its own. */
export const DEFAULT_PICTURE_URLS = { side: "/api/engine/pictures/side", header: "/api/engine/pictures/header" };
