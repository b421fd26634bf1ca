export const MAX_SCRIPT_BYTES = 16 * 2 ** 20;
export const MAX_NESTING = 200;
export const MAX_ICON_BYTES = 2 ** 20;
/** Licence texts and wizard images, which are held in memory whole. */
export const MAX_EMBEDDED_BYTES = 64 * 2 ** 20;
/** A step is an operation or a line; work on long texts, folders and files counts by its size. */
export const MAX_PREPROCESSOR_STEPS = 10_000_000;
/** All that a script writes where it has no disk. */
export const MAX_SCRATCH_BYTES = 64 * 2 ** 20;
