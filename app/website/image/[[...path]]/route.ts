import { parseImageRequest } from "@/modules/base/media/image-request";
import { imageResponse } from "@/modules/base/media/image-response";
import { errorResponse } from "@/platform/http/errors";
import { reportFault } from "@/platform/logging/log";
import { isRefusal, refuse } from "@/platform/errors/refusal";
import { findShown } from "../_lib/find-shown";

export async function GET(
  request: Request,
  context: { params: Promise<{ path?: string[] }> },
): Promise<Response> {
  try {
    const wanted = parseImageRequest((await context.params)?.path ?? [], new URL(request.url).searchParams);
    const shown = await findShown(wanted, request.headers.get("host"));
    if (!shown && wanted.download) refuse("NOT_FOUND");
    return await imageResponse(request.headers, wanted, shown).catch((error: unknown) => {
      if (isRefusal(error) || !shown || wanted.download) throw error;
      // Log a lost or damaged file, but do not break the visitor's page.
      reportFault(error);
      return imageResponse(request.headers, wanted, null);
    });
  } catch (error) {
    return errorResponse(error);
  }
}
