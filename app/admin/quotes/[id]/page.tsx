import { ActionButton } from "@/components/admin/kit/action-button";
import { QuoteForm } from "@/components/admin/quotes/quote-form";
import { NewQuoteForm } from "@/components/admin/quotes/new-quote-form";
import { QuoteBadge } from "@/components/shop/quote-badge";
import { ButtonLink } from "@/components/ui/button";
import { FileLink } from "@/components/ui/file-link";
import { getQuote } from "@/modules/selling/quotes/staff";
import { namesFor } from "@/modules/office/palette/look-up";
import { parseId } from "@/platform/input/fields";
import { addDays, dayOf, endOfDay } from "@/platform/calendar/days";
import { removeDraftQuote, saveQuote, startQuote } from "../../_actions/trade";
import { adminPage } from "../../_lib/admin-page";
import { printPath } from "../../_lib/print-path";
import { deleteButton, historyOf } from "../../_lib/parts";

const USUAL_LIFE_DAYS = 14;

export default adminPage("orders", async (screen) => {
  const { actor, visit, t, id, query } = screen;
  if (!id) {
    const [customer = null] = await namesFor(actor, "customer", [parseId(query.customer)]);
    return <NewQuoteForm customer={customer} save={startQuote} />;
  }
  const quote = await getQuote(actor, id);
  const { state, orderId } = quote;
  const actions = (
    <>
      <FileLink href={printPath("quote", [quote.id])} label={t("printing.quote")} />
      {orderId && (
        <ButtonLink href={`/admin/orders/${orderId}`} tone="secondary">
          {t("orders.order")}
        </ButtonLink>
      )}
      {state === "draft" &&
        deleteButton(screen, {
          name: quote.number,
          warning: t("quotes.deleteWarning"),
          action: removeDraftQuote,
          list: "/admin/quotes",
        })}
      {(state === "requested" || state === "offered") && (
        <ActionButton
          label={t("quotes.decline")}
          action={saveQuote.bind(null, quote.id, { state: "declined" })}
          done={t("quotes.declined")}
          confirm={{ title: t("quotes.decline"), text: t("quotes.declineText") }}
        />
      )}
    </>
  );
  const usualExpiry = endOfDay(addDays(dayOf(visit.now), USUAL_LIFE_DAYS)).toISOString();
  return (
    <QuoteForm
      key={quote.version}
      quote={quote}
      usualExpiry={usualExpiry}
      save={saveQuote.bind(null, quote.id)}
      badges={<QuoteBadge state={state} />}
      actions={actions}
      footer={await historyOf(screen, "quote")}
    />
  );
});
