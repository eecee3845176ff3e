import { Check } from "lucide-react";
import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { cache, type ReactNode } from "react";
import { signUp } from "@/app/(shop)/_actions/sign-in";
import { missingMetadata, MissingPage } from "@/app/(shop)/_lib/missing-page";
import type { RouteProps } from "@/app/(shop)/_lib/route-props";
import { currentVisit } from "@/app/_lib/visit";
import { ReceiptView } from "@/components/shop/receipt";
import { ButtonLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/panel";
import { PlainForm } from "@/components/ui/plain-form";
import { findReceipt } from "@/modules/orders/receipt";

const findOrder = cache(async (token: string) => findReceipt((await currentVisit()).site, token));

export async function generateMetadata({ params }: RouteProps<"token">): Promise<Metadata> {
  const order = await findOrder((await params).token);
  if (!order) return missingMetadata();
  return {
    title: (await getTranslations("order"))("title", { number: order.number }),
    robots: { index: false },
  };
}

export default async function ConfirmationPage({ params }: RouteProps<"token">): Promise<ReactNode> {
  const order = await findOrder((await params).token);
  if (!order) return <MissingPage />;
  const [t, { shop, actor }] = await Promise.all([getTranslations(), currentVisit()]);
  const isLive = order.state !== "cancelled";
  return (
    <div className="page-width max-w-2xl space-y-8 pt-10 text-center lg:pt-14">
      <div>
        {isLive && (
          <span className="mx-auto mb-5 grid size-14 place-items-center rounded-full bg-brand text-on-brand">
            <Check aria-hidden className="size-7" />
          </span>
        )}
        <h1 className="font-display text-3xl tracking-tight sm:text-4xl">
          {t(isLive ? "order.thanks" : "order.cancelled")}
        </h1>
        <p className="mt-3 text-muted">{t("order.keepPage", { number: order.number })}</p>
      </div>
      <div className="text-start">
        <ReceiptView order={order} bankInstructions={shop.bankInstructions} />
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
