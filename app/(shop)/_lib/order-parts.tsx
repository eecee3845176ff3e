import { Check } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { readCookie } from "@/app/_lib/cookies";
import { goTo } from "@/app/_lib/go-to";
import { currentVisit } from "@/app/_lib/visit";
import { CouponForm } from "@/components/shop/cart/coupon-form";
import { KeptTexts } from "@/components/shop/legal/kept-texts";
import { PayForm } from "@/components/shop/payment/pay-form";
import type { PaymentWay } from "@/components/shop/payment/ways";
import { ReceiptView } from "@/components/shop/receipt";
import { ButtonLink } from "@/components/ui/button";
import { FileLink } from "@/components/ui/file-link";
import { canBeConfirmed } from "@/modules/selling/printing/confirmation";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { PlainForm } from "@/components/ui/plain-form";
import type { CartView } from "@/modules/selling/cart/view";
import { waysToPay } from "@/modules/selling/checkout/start";
import { unfinishedCheckout, unfinishedPayment } from "@/modules/selling/checkout/status";
import type { Visit } from "@/modules/storefront/visits/visit";
import { paymentInstructions } from "@/modules/selling/orders/instructions";
import type { Receipt } from "@/modules/selling/orders/receipt";
import { type OfferedProvider, providerText } from "@/modules/selling/payments/providers";
import { hasCoupons } from "@/modules/selling/promotions/eligible";
import { describeProblem } from "@/platform/language/i18n";
import { applyCoupon, payNow } from "../_actions/checkout";
import { signUp } from "../_actions/sign-in";
import { decideOnOrder } from "../_actions/trade";
import { ShopSlot } from "./addons";
import { OrderReturns } from "./order-returns";
import { WithdrawalNotices, WithdrawalPanel } from "./order-withdrawals";

export function paymentWays(providers: OfferedProvider[], { language }: Visit): PaymentWay[] {
  return providers.map((provider) => ({
    code: provider.code,
    flow: provider.flow,
    isTest: provider.isTest,
    ...providerText(provider, language),
    fields: <ShopSlot name="checkout.payment" provider={provider.code} />,
  }));
}

/** Renders nothing in a shop that has no coupons. */
export async function CouponBox({ cart }: { cart: CartView }): Promise<ReactNode> {
  const { site, language } = await currentVisit();
  if (!cart.couponCode && !(await hasCoupons(site))) return null;
  const problem = cart.problems.find(({ field }) => field === "couponCode");
  return (
    <CouponForm
      action={applyCoupon}
      code={cart.couponCode}
      problem={problem && describeProblem(problem, language)}
    />
  );
}

async function Decision({ orderId }: { orderId: number }): Promise<ReactNode> {
  const t = await getTranslations("company");
  return (
    <div className="mt-2 flex gap-2">
      <PlainForm action={decideOnOrder} hidden={{ id: String(orderId), yes: "1" }} submit={t("approve")} />
      <PlainForm
        action={decideOnOrder}
        hidden={{ id: String(orderId) }}
        submit={t("decline")}
        tone="secondary"
      />
    </div>
  );
}

/** An order as its buyer sees it, with the ways to pay it. */
export async function OrderView({ order }: { order: Receipt }): Promise<ReactNode> {
  const visit = await currentVisit();
  const ways = paymentWays(await waysToPay(visit, order), visit);
  const unfinished = await unfinishedPayment(order);
  const t = await getTranslations("payment");
  const token = order.url.replace(/.*\//, "");
  return (
    <ReceiptView
      order={order}
      notices={<WithdrawalNotices order={order} />}
      returns={
        <>
          <WithdrawalPanel visit={visit} order={order} />
          <OrderReturns order={order} token={token} />
        </>
      }
      terms={<KeptTexts order={order} />}
      instructions={await paymentInstructions(order, visit.language)}
    >
      {order.needsApproval && (
        <Notice tone="caution" title={(await getTranslations("company"))("awaiting")}>
          {visit.company?.isManager && visit.company.id === order.companyId ? (
            <Decision orderId={order.id} />
          ) : (
            (await getTranslations("company"))("awaitingText")
          )}
        </Notice>
      )}
      {unfinished && (
        <ButtonLink href={unfinished} className="w-full">
          {t("seeStatus")}
        </ButtonLink>
      )}
      {ways.length > 0 && (
        <PayForm action={payNow} token={token} ways={ways} amount={order.due} currency={order.currency} />
      )}
      {canBeConfirmed(order) && (
        <FileLink
          href={`${order.url}/pdf`}
          label={(await getTranslations("order"))("confirmationPdf")}
          size="small"
        />
      )}
      <ShopSlot name="order.details" order={order} />
    </ReceiptView>
  );
}

/** The end of a checkout. An account is offered only now. */
export async function ThankYou({
  order,
  notice,
}: {
  order: Receipt;
  notice?: ReactNode;
}): Promise<ReactNode> {
  const [t, { actor }] = await Promise.all([getTranslations(), currentVisit()]);
  const isFirm = order.state !== "cancelled" && !order.isHeld;
  // Someone who has just withdrawn is not thanked for ordering.
  const isThanked = isFirm && order.withdrawals.length === 0;
  const standing = isFirm ? "order.title" : order.isHeld ? "payment.pendingTitle" : "order.cancelled";
  return (
    <div className="page-width max-w-2xl space-y-8 pt-10 text-center lg:pt-14">
      <div>
        {isThanked && (
          <span className="mx-auto mb-5 grid size-14 place-items-center rounded-full bg-brand text-on-brand">
            <Check aria-hidden className="size-7" />
          </span>
        )}
        <h1 className="font-display text-3xl tracking-tight sm:text-4xl">
          {t(isThanked ? "order.thanks" : standing, { number: order.number })}
        </h1>
        <p className="mt-3 text-muted">{t("order.keepPage", { number: order.number })}</p>
      </div>
      <div className="space-y-4 text-start">
        {notice}
        <OrderView order={order} />
      </div>
      {actor.kind === "anonymous" && (
        <Panel title={t("account.offerTitle")} className="text-start">
          <p className="mb-4 text-sm text-muted">{t("account.offerText")}</p>
          <PlainForm
            action={signUp}
            hidden={{ name: order.address?.name ?? order.email, email: order.email }}
            submit={t("account.signUp")}
            tone="secondary"
            once
          />
        </Panel>
      )}
      <ButtonLink href="/shop" tone="secondary">
        {t("cart.continue")}
      </ButtonLink>
    </div>
  );
}

/** Someone who comes back from a provider without paying finds their payment, not an empty cart. */
export async function resumeCheckout(): Promise<void> {
  const status = await unfinishedCheckout(await currentVisit(), await readCookie("cart"));
  if (status) goTo(status);
}
