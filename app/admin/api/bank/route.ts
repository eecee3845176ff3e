import { MAX_STATEMENT_BYTES, uploadStatement } from "@/modules/selling/bank/statements";
import { answerUpload } from "../../_lib/upload-route";

export function PUT(request: Request): Promise<Response> {
  return answerUpload(request, "orders", MAX_STATEMENT_BYTES, uploadStatement);
}
