import { CircleAlert, ReceiptText } from "lucide-react";
import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { readCookie } from "@/app/_lib/cookies";
import { currentVisit } from "@/app/_lib/visit";
import { AwaitingPayment } from "@/components/shop/payment/awaiting";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { firstValue } from "@/components/ui/query";
import { paymentStatus } from "@/modules/selling/checkout/status";
import { statusPath } from "@/modules/selling/payments/store";
import { formatMoney } from "@/platform/language/format";
import { leavePayment } from "../../_actions/checkout";
import { ThankYou } from "../../_lib/order-parts";
import type { RouteProps } from "../../_lib/route-props";

export async function generateMetadata(): Promise<Metadata> {
  return {
    title: (await getTranslations("payment"))("title"),
    robots: { index: false },
    referrer: "same-origin",
  };
}

export default async function PaymentStatusPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const [t, visit] = await Promise.all([getTranslations("payment"), currentVisit()]);
  const token = firstValue((await searchParams).token) ?? (await readCookie("payment"))?.replace(/.*=/, "");
  const status = token ? await paymentStatus(visit, token) : null;
  if (!status) {
    return (
      <EmptyState icon={ReceiptText} title={t("noneTitle")} text={t("noneText")} isPageTitle>
        <ButtonLink href="/shop/cart">{t("toCart")}</ButtonLink>
      </EmptyState>
    );
  }

  const { state, order } = status;
  if (status.isStray) {
    return (
      <EmptyState
        icon={CircleAlert}
        title={t("strayTitle")}
        text={t("strayText", { number: order.number })}
        isPageTitle
      >
        <ButtonLink href={order.url} tone="secondary">
          {t("toOrder")}
        </ButtonLink>
      </EmptyState>
    );
  }
  if (state === "draft")
    return <AwaitingPayment status={status} here={statusPath(status)} onLeave={leavePayment} />;
  if (state === "error" || state === "cancel") {
    return (
      <EmptyState
        icon={CircleAlert}
        title={t(`${state}Title`)}
        text={t(status.checkoutPath ? "cartKept" : "notCharged")}
        isPageTitle
      >
        <ButtonLink href={status.checkoutPath ?? order.url}>
          {t(status.checkoutPath ? "toCheckout" : "toOrder")}
        </ButtonLink>
      </EmptyState>
    );
  }
  const notice = !status.isOffline && (
    <Notice tone={state === "done" ? "success" : "info"}>
      {t(`${state}Text`, { amount: formatMoney(status.amount, order.currency, visit.language) })}{" "}
      {status.isTest && t("testText")}
    </Notice>
  );
  return <ThankYou order={order} notice={notice} />;
}
