export { readDrop, readPicked } from "./read-selection";
export type { Selection, UploadProgress } from "./selection";
export { uploadAsset } from "./upload-asset";
export { uploadSelection } from "./upload-selection";
