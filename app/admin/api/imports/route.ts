import { MAX_UPLOAD_BYTES, uploadImport } from "@/modules/transfer/imports/runs";
import { answerUpload } from "../../_lib/upload-route";

export function PUT(request: Request): Promise<Response> {
  return answerUpload(request, "staff", MAX_UPLOAD_BYTES, uploadImport);
}
