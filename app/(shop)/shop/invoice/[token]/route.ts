import { downloadResponse } from "@/app/_lib/download";
import type { RouteHandler } from "@/app/_lib/rest";
import { findInvoice } from "@/modules/selling/invoices/read";
import { limitDownloads } from "@/modules/selling/stationery/downloads";
import { errorResponse } from "@/platform/http/errors";
import { refuse } from "@/platform/errors/refusal";

export const GET: RouteHandler = async (_request, { params }) => {
  try {
    const invoice = (await findInvoice(((await params) as { token: string }).token)) ?? refuse("NOT_FOUND");
    await limitDownloads();
    const { invoiceFile } = await import("@/modules/selling/invoices/pdf");
    return downloadResponse(await invoiceFile(invoice));
  } catch (error) {
    return errorResponse(error);
  }
};
