import { refuse } from "@/platform/errors/refusal";
import type { Row } from "@/platform/db/client";
import type { RecordKind } from "@/platform/records/kind";
import {
  getQuote,
  updateQuote,
  browseQuotes,
  createQuote,
  deleteDraftQuote,
  listQuotes,
  newQuote,
  offerInput,
} from "./staff";

export const quoteKind: RecordKind<"quote"> = {
  name: "quote",
  table: "Quote",
  permission: "orders",
  list: "/admin/quotes",
  get: getQuote,
  update: updateQuote,
  history: true,
  conversation: {
    select: { number: true, siteId: true, language: true, customer: { select: { email: true, name: true } } },
    describe: (quote: Row.Quote & { customer: Row.Customer }, id) => ({
      title: quote.number,
      party: {
        email: quote.customer.email,
        name: quote.customer.name,
        siteId: quote.siteId,
        language: quote.language,
        path: `/my/quotes/${id}`,
      },
    }),
  },
  webhooks: true,
  automation: {
    fields: { state: "text", subtotal: "number", currency: "text" },
    dates: ["createdAt", "expiresAt"],
    settable: ["state"],
    isPartOfSale: true,
    async load(actor, id) {
      const quote = await getQuote(actor, id);
      // Rules skip drafts, or one could mail the buyer about a quote that has not been sent.
      if (quote.state === "draft") refuse("NOT_FOUND");
      return { values: { ...quote }, topic: { model: "quote", id } };
    },
  },
  exports: { quotes: browseQuotes },
  api: {
    collection: "quotes",
    fields: { state: "text", customerId: "id", companyId: "id" },
    schemas: { create: newQuote, update: offerInput },
    list: listQuotes,
    create: createQuote,
    remove: deleteDraftQuote,
  },
};
