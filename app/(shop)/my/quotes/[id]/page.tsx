import { getTranslations } from "next-intl/server";
import { acceptQuote, declineQuote } from "@/app/(shop)/_actions/trade";
import { accountMetadata } from "@/app/(shop)/_lib/private-title";
import { QuoteBadge } from "@/components/shop/quote-badge";
import { ButtonLink } from "@/components/ui/button";
import { FileLink } from "@/components/ui/file-link";
import { isOffer } from "@/modules/selling/printing/quote";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { PlainForm } from "@/components/ui/plain-form";
import { When } from "@/components/ui/when";
import { findOwnQuote } from "@/modules/selling/quotes/buyer";
import { asShownToBuyer } from "@/modules/selling/quotes/shown";
import { decimal } from "@/platform/numbers/decimal";
import { formatMoney } from "@/platform/language/format";
import { parseId } from "@/platform/input/fields";
import { accountPage } from "../../_lib/account-page";
import { NotYours } from "../../_lib/not-yours";
import { OwnConversation } from "../../_lib/own-conversation";

export const generateMetadata = accountMetadata("title");

export default accountPage<"id">("quotes", async (visit, { params }) => {
  const [t, stored] = await Promise.all([
    getTranslations(),
    findOwnQuote(visit, parseId((await params).id) ?? 0),
  ]);
  if (!stored) return <NotYours />;
  const quote = await asShownToBuyer(visit.actor, stored);
  const { number, state, lines, currency, expiresAt, request, reply, orderId } = quote;
  const money = (amount: string): string => formatMoney(amount, currency, visit.language);
  const hidden = { id: String(quote.id) };
  return (
    <div className="space-y-4">
      {state === "requested" && <Notice tone="info">{t("quotes.waiting")}</Notice>}
      {reply && (
        <Panel title={t("quotes.reply", { shop: visit.site.name })}>
          <p className="text-sm whitespace-pre-line">{reply}</p>
        </Panel>
      )}
      <Panel title={t("quotes.title", { number })} aside={<QuoteBadge state={state} />}>
        <ul className="space-y-4 border-b border-line pb-4 text-sm">
          {lines.map(({ name, note, unit, quantity, unitPrice, listPrice, total }, index) => (
            <li key={index} className="flex justify-between gap-4">
              <div className="min-w-0 text-muted">
                <p className="font-medium text-ink">{name}</p>
                <p>{note}</p>
                <p className="tabular-nums">
                  {t("order.lineAt", {
                    amount: t("units.amount", { unit, count: Number(quantity) }),
                    price: money(unitPrice),
                  })}{" "}
                  {decimal(unitPrice).lt(listPrice) && (
                    <s>
                      <span className="sr-only">{t("cart.was")} </span>
                      {money(listPrice)}
                    </s>
                  )}
                </p>
              </div>
              <p className="font-medium tabular-nums">{money(total)}</p>
            </li>
          ))}
        </ul>
        <p className="mt-3 flex justify-between gap-4 text-lg font-semibold tabular-nums">
          <span>{t("cart.subtotal")}</span> {money(quote.subtotal)}
        </p>
        <p className="mt-1 text-sm text-muted">
          {t("quotes.charges")}{" "}
          {expiresAt && state !== "accepted" && (
            <>
              {t("quotes.validUntil")} <When at={expiresAt} withTime />
            </>
          )}
        </p>
        <div className="mt-5 flex flex-wrap gap-2 empty:hidden">
          {state === "offered" && (
            <PlainForm action={acceptQuote} hidden={hidden} submit={t("quotes.accept")} />
          )}
          {(state === "offered" || state === "requested") && (
            <PlainForm
              action={declineQuote}
              hidden={hidden}
              submit={t(state === "offered" ? "quotes.decline" : "quotes.withdraw")}
              tone="secondary"
            />
          )}
          {isOffer(quote) && <FileLink href={`/my/quotes/${quote.id}/pdf`} label={t("order.quotePdf")} />}
          {orderId && (
            <ButtonLink href={`/my/orders/${orderId}`} tone="secondary">
              {t("payment.toOrder")}
            </ButtonLink>
          )}
        </div>
      </Panel>
      {request && (
        <Panel title={t("quotes.request")}>
          <p className="text-sm whitespace-pre-line">{request}</p>
        </Panel>
      )}
      <OwnConversation topic={{ model: "quote", id: quote.id }} />
    </div>
  );
});
