import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { encode } from "uqr";
import { buttonClasses } from "@/components/ui/button";
import type { FormAction } from "@/components/ui/failure";
import { Panel } from "@/components/ui/panel";
import { PlainForm, type PlainFormState } from "@/components/ui/plain-form";
import { QrCode } from "@/components/ui/qr-code";
import { useWording } from "@/components/ui/use-wording";
import { When } from "@/components/ui/when";
import type { PaymentStatus } from "@/modules/selling/checkout/status";
import { Poller } from "./poller";

export interface AwaitingPaymentProps {
  status: PaymentStatus;
  /** This page's own address. */
  here: string;
  onLeave: FormAction<PlainFormState>;
}

/** A payment that the shopper has yet to make. */
export function AwaitingPayment({ status, here, onLeave }: AwaitingPaymentProps): ReactNode {
  const t = useTranslations("payment");
  const { prompt, order, token, expiresAt, providerName } = status;
  const amount = useWording().money(status.amount, order.currency);
  return (
    <div className="page-width max-w-lg space-y-6 pt-10 text-center lg:pt-14">
      <div>
        <h1 className="font-display text-3xl tracking-tight">{t("payTitle", { amount })}</h1>
        <p className="mt-2 text-muted">
          {t(prompt?.kind === "qr" ? "scan" : "notYet", { provider: providerName })}
        </p>
      </div>
      {prompt?.kind === "redirect" && (
        <a href={prompt.url} className={buttonClasses({ size: "large", className: "w-full" })}>
          {t("continue")}
        </a>
      )}
      {prompt?.kind === "qr" && (
        <Panel className="space-y-4">
          <QrCode
            cells={encode(prompt.text, { border: 4 }).data}
            label={t("qr", { provider: providerName })}
            className="mx-auto w-full max-w-64"
          />
          <Poller url={prompt.checkPath} here={here} />
          {prompt.link && (
            <a href={prompt.link} rel="noreferrer" className="block link py-2 text-sm break-all">
              {prompt.link}
            </a>
          )}
          {prompt.apps.length > 0 && (
            <section>
              <h2 className="mb-3 text-sm font-semibold">{t("apps")}</h2>
              <ul className="grid grid-cols-2 gap-2">
                {prompt.apps.map(({ name, url }) => (
                  <li key={url}>
                    <a href={url} className={buttonClasses({ tone: "secondary", className: "size-full" })}>
                      {name}
                    </a>
                  </li>
                ))}
              </ul>
            </section>
          )}
        </Panel>
      )}
      {order.isHeld && expiresAt && (
        <p className="text-sm text-muted">
          {t("heldUntil")} <When at={expiresAt} withTime />
        </p>
      )}
      <PlainForm action={onLeave} hidden={{ token }} submit={t("leave")} tone="secondary" />
    </div>
  );
}
