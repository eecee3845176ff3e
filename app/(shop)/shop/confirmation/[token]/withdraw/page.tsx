import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { MissingPage } from "@/app/(shop)/_lib/missing-page";
import type { RouteProps } from "@/app/(shop)/_lib/route-props";
import { withdrawnLines } from "@/app/(shop)/_lib/withdrawal-entries";
import { attempt } from "@/app/_lib/attempt";
import { currentVisit } from "@/app/_lib/visit";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import type { Entries } from "@/components/ui/use-entries";
import { findReceipt, type Receipt } from "@/modules/selling/orders/receipt";
import { previewWithdrawal, withdrawalOfferOf } from "@/modules/selling/orders/withdraw";
import { describeProblem } from "@/platform/language/i18n";
import { ChooseStep, ConfirmStep } from "./steps";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("withdrawal"))("title"), robots: { index: false } };
}

/** The first step changes nothing, so its entries are in the address, and Back and reloading keep them. */
async function Step({
  order,
  token,
  entries,
}: {
  order: Receipt;
  token: string;
  entries: Entries;
}): Promise<ReactNode> {
  const visit = await currentVisit();
  const offer = withdrawalOfferOf(visit, order);
  if (!offer)
    return <Notice tone="info">{describeProblem({ code: "WITHDRAWAL_CLOSED" }, visit.language)}</Notice>;
  if (entries.step !== "confirm") return <ChooseStep order={order} offer={offer} entries={entries} />;
  const { value: plan, failure } = await attempt(() =>
    previewWithdrawal(visit, token, {
      lines: withdrawnLines(order, entries, visit.language),
      earlierWithdrawals: Number(entries.earlier),
    }),
  );
  if (failure) return <ChooseStep order={order} offer={offer} entries={entries} failure={failure} />;
  return <ConfirmStep order={order} token={token} plan={plan} entries={entries} />;
}

export default async function WithdrawPage({
  params,
  searchParams,
}: RouteProps<"token">): Promise<ReactNode> {
  const { token } = await params;
  const order = await findReceipt((await currentVisit()).site, token);
  if (!order) return <MissingPage />;
  const t = await getTranslations();
  const typed = Object.entries(await searchParams).filter(([name]) => /^(line\d+|step|earlier)$/.test(name));
  const entries = Object.fromEntries(typed.map(([name, value]) => [name, String(value)]));
  return (
    <div className="page-width max-w-2xl space-y-5 pt-10 lg:pt-14">
      <h1 className="font-display text-3xl tracking-tight sm:text-4xl">
        {t("withdrawal.heading", { number: order.number })}
      </h1>
      <Step order={order} token={token} entries={entries} />
      <Link href={order.url} className="inline-block link py-3 text-sm">
        {t("legal.backToOrder", { number: order.number })}
      </Link>
    </div>
  );
}
