import { downloadResponse } from "@/app/_lib/download";
import type { RouteHandler } from "@/app/_lib/rest";
import { currentVisit } from "@/app/_lib/visit";
import { ownConfirmationPdf } from "@/modules/selling/printing/confirmation";
import { limitDownloads } from "@/modules/selling/stationery/downloads";
import { errorResponse } from "@/platform/http/errors";

export const GET: RouteHandler = async (_request, { params }) => {
  try {
    await limitDownloads();
    const { token } = (await params) as { token: string };
    return downloadResponse(await ownConfirmationPdf((await currentVisit()).site, token));
  } catch (error) {
    return errorResponse(error);
  }
};
