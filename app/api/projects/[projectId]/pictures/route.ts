import { assetUploadRoute } from "@/server/http/asset-upload-route";

export const POST = assetUploadRoute("picture");
