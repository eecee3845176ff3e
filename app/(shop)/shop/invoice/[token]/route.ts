import type { RouteHandler } from "@/app/_lib/rest";
import { findInvoice } from "@/modules/selling/invoices/read";
import { errorResponse } from "@/platform/http/errors";
import { type RateLimit, spendAttempt } from "@/platform/access/rate-limit";
import { refuse } from "@/platform/errors/refusal";
import { clientAddress } from "@/platform/http/request-context";

/** Rate-limited, because rendering a long invoice takes about a second. */
const DOWNLOADS: RateLimit = { name: "invoice", attempts: 600, minutes: 15 };

export const GET: RouteHandler = async (_request, { params }) => {
  try {
    const invoice = (await findInvoice(((await params) as { token: string }).token)) ?? refuse("NOT_FOUND");
    await spendAttempt(DOWNLOADS, clientAddress());
    const { invoicePdf } = await import("@/modules/selling/invoices/pdf");
    return new Response(new Uint8Array(await invoicePdf(invoice)), {
      headers: {
        "content-type": "application/pdf",
        "content-disposition": `inline; filename="${invoice.number.replaceAll("/", "-")}.pdf"`,
        "cache-control": "private, no-store",
        "x-robots-tag": "noindex",
      },
    });
  } catch (error) {
    return errorResponse(error);
  }
};
