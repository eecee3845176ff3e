import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { cache, type ReactNode } from "react";
import { missingMetadata, MissingPage } from "@/app/(shop)/_lib/missing-page";
import { ThankYou } from "@/app/(shop)/_lib/order-parts";
import type { RouteProps } from "@/app/(shop)/_lib/route-props";
import { currentVisit } from "@/app/_lib/visit";
import { findReceipt } from "@/modules/selling/orders/receipt";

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
  return order ? <ThankYou order={order} /> : <MissingPage />;
}
