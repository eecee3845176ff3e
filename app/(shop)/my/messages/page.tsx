import type { ReactNode } from "react";
import { LinkList } from "@/components/shop/account/link-list";
import { When } from "@/components/ui/when";
import { latestOnOwnRecords, ownEnquiries } from "@/modules/office/conversations/own";
import type { Visit } from "@/modules/storefront/visits/visit";
import { ownCustomerId } from "@/platform/access/access";
import { accountPage } from "../_lib/account-page";
import { OwnConversation } from "../_lib/own-conversation";
import { accountMetadata } from "../../_lib/private-title";

export const generateMetadata = accountMetadata("title");

/** Messages about an order or a quote are shown on that record's page, so go there. */
async function RecordConversations({ visit }: { visit: Visit }): Promise<ReactNode> {
  const rows = (await latestOnOwnRecords(visit)).map(({ title, href, authorName, text, createdAt }) => ({
    href,
    title,
    detail: (
      <>
        <When at={createdAt} /> · {authorName}: {text}
      </>
    ),
  }));
  return rows.length > 0 && <LinkList rows={rows} />;
}

export default accountPage("messages", async (visit) => (
  <div className="space-y-4">
    <RecordConversations visit={visit} />
    <OwnConversation topic={{ model: "customer", id: ownCustomerId(visit.actor) }} />
    {(await ownEnquiries(visit)).map(({ id, form }) => (
      <OwnConversation key={id} topic={{ model: "submission", id }} title={form} />
    ))}
  </div>
));
