import { errorResponse } from "@/platform/http/errors";
import { Refusal } from "@/platform/errors/refusal";

function unknown(): Response {
  return errorResponse(new Refusal({ code: "NO_SUCH_ROUTE" }));
}

export { unknown as DELETE, unknown as GET, unknown as PATCH, unknown as POST, unknown as PUT };
