import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { cache, type ReactNode } from "react";
import { missingMetadata, MissingPage } from "@/app/(shop)/_lib/missing-page";
import type { RouteProps } from "@/app/(shop)/_lib/route-props";
import { currentVisit } from "@/app/_lib/visit";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { When } from "@/components/ui/when";
import { keptTextsOf } from "@/modules/selling/orders/legal-texts";
import { findReceipt } from "@/modules/selling/orders/receipt";

type Props = RouteProps<"token" | "kind">;

const findText = cache(async (token: string, kind: string) => {
  const order = await findReceipt((await currentVisit()).site, token);
  const text = order && (await keptTextsOf(order)).find((one) => one.kind === kind);
  return order && text ? { order, text } : null;
});

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { token, kind } = await params;
  const found = await findText(token, kind);
  return found ? { title: found.text.title, robots: { index: false } } : missingMetadata();
}

export default async function KeptTextPage({ params }: Props): Promise<ReactNode> {
  const { token, kind } = await params;
  const found = await findText(token, kind);
  if (!found) return <MissingPage />;
  const { order, text } = found;
  const t = await getTranslations("legal");
  return (
    <div className="page-width max-w-3xl space-y-6 pt-10 lg:pt-14">
      <h1 lang={order.language} className="font-display text-3xl tracking-tight sm:text-4xl">
        {text.title}
      </h1>
      <Notice tone="info">
        {t.rich("keptVersion", { number: order.number, when: () => <When at={order.createdAt} withTime /> })}
      </Notice>
      <div
        lang={order.language}
        dir="auto"
        className="article"
        dangerouslySetInnerHTML={{ __html: text.html }}
      />
      <Link href={order.url} className="inline-block link py-3 text-sm">
        {t("backToOrder", { number: order.number })}
      </Link>
    </div>
  );
}
