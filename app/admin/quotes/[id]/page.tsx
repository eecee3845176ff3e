import { ActionButton } from "@/components/admin/kit/action-button";
import { QuoteForm } from "@/components/admin/orders/quote-form";
import { QuoteBadge } from "@/components/shop/quote-badge";
import { ButtonLink } from "@/components/ui/button";
import { getQuote } from "@/modules/quotes/staff";
import { saveQuote } from "../../_actions/trade";
import { adminPage } from "../../_lib/admin-page";
import { historyOf } from "../../_lib/parts";

const USUAL_LIFE_MS = 14 * 86_400_000;

export default adminPage("orders", async (screen) => {
  const { actor, visit, t, id } = screen;
  const quote = await getQuote(actor, id ?? 0);
  const { state, orderId } = quote;
  const actions = (
    <>
      {orderId && (
        <ButtonLink href={`/admin/orders/${orderId}`} tone="secondary">
          {t("orders.order")}
        </ButtonLink>
      )}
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
  const usualExpiry = `${new Date(visit.now.getTime() + USUAL_LIFE_MS).toISOString().slice(0, 10)}T23:59:00.000Z`;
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
