export const MAX_SCRIPT_BYTES = 16 * 2 ** 20;
export const MAX_NESTING = 200;
export const MAX_ICON_BYTES = 2 ** 20;
/** Licence texts and wizard images, which are held in memory whole. */
export const MAX_EMBEDDED_BYTES = 64 * 2 ** 20;
