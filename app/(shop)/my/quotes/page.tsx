import { MessageSquareQuote } from "lucide-react";
import { getTranslations } from "next-intl/server";
import { LineNames, LinkList } from "@/components/shop/account/link-list";
import { QuoteBadge } from "@/components/shop/quote-badge";
import { EmptyState } from "@/components/ui/empty-state";
import { Pager } from "@/components/ui/pager";
import { ownQuotes } from "@/modules/selling/quotes/buyer";
import { parseId } from "@/platform/input/fields";
import { accountMetadata } from "../../_lib/private-title";
import { accountPage } from "../_lib/account-page";

const PAGE_SIZE = 20;

export const generateMetadata = accountMetadata("title");

export default accountPage("quotes", async (visit, { searchParams }) => {
  const t = await getTranslations("quotes");
  const page = Math.min(parseId((await searchParams).page) ?? 1, 100_000);
  const { quotes, total } = await ownQuotes(visit, { skip: (page - 1) * PAGE_SIZE, take: PAGE_SIZE });
  if (total === 0)
    return <EmptyState icon={MessageSquareQuote} title={t("emptyTitle")} text={t("emptyText")} />;
  const rows = quotes.map(({ id, number, state, createdAt, lines }) => ({
    href: `/my/quotes/${id}`,
    title: (
      <>
        {t("title", { number })}
        <QuoteBadge state={state} />
      </>
    ),
    detail: <LineNames at={createdAt} lines={lines} />,
  }));
  return (
    <div className="space-y-8">
      <LinkList rows={rows} />
      <Pager
        page={page}
        pages={Math.ceil(total / PAGE_SIZE)}
        hrefFor={(number) => `/my/quotes?page=${number}`}
      />
    </div>
  );
});
