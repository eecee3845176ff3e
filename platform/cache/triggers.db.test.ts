import { expect, test } from "vitest";
import { db } from "../db/client";

/** No cached page shows these, and nothing remembers them. */
const NEVER_CACHED = `ColumnChoice SavedView BankStatement BankTransfer
  AccountLink Activity ApiKey Attachment AutomationRun Change CompanyInvite
  Counter Follower IdempotentCall ImportItem ImportRun IncomingMail IndexQueue Invoice LogEntry Mail MailAlias
  Message Miss Notification OrderLine PagePresence PageVersion Payment PaymentEvent Process PromotionUse Quote
  RateCounter RequestTrace Shipment StockAlert Submission Thread Unsubscribed
  StockMovement InvoiceFile VatCheck SqlImport SqlImportLink
  LegalText PastOrder Withdrawal
  WebhookDelivery AccountPayment InvoicePart OrderEntry Reminder Return`;

/** These are worked out from tables that have a trigger. */
const DERIVED = "ListedPrice ListedPriceState ListingEntry SearchEntry SearchWord";

test("a table either clears the caches when it changes, or is known not to need to", async () => {
  const silent = await db().$queryRaw<{ name: string }[]>`
    SELECT relname::text AS name FROM pg_class c
    WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace AND relname ~ '^[A-Z]'
      AND NOT EXISTS (SELECT FROM pg_trigger WHERE tgrelid = c.oid AND tgname LIKE 'uncache%')`;
  expect(silent.map(({ name }) => name).sort()).toEqual(`${NEVER_CACHED} ${DERIVED}`.split(/\s+/).sort());
});
