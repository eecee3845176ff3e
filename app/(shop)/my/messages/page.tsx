import { ownEnquiries } from "@/modules/conversations/own";
import { ownCustomerId } from "@/platform/access";
import { accountMetadata } from "../../_lib/private-title";
import { accountPage } from "../_lib/account-page";
import { OwnConversation } from "../_lib/own-conversation";

export const generateMetadata = accountMetadata("title");

export default accountPage("messages", async (visit) => (
  <div className="space-y-4">
    <OwnConversation topic={{ model: "customer", id: ownCustomerId(visit.actor) }} />
    {(await ownEnquiries(visit)).map(({ id, form }) => (
      <OwnConversation key={id} topic={{ model: "submission", id }} title={form} />
    ))}
  </div>
));
