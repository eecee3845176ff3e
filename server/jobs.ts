import { mailAccountLink } from "@/modules/office/accounts/link-mail";
import { forgetExpiredAccess } from "@/modules/office/accounts/sessions";
import { runRules, runTimedRules } from "@/modules/office/automation/triggers";
import { sendStockAlerts } from "@/modules/selling/buying/stock-alerts";
import { checkVatNumber } from "@/modules/buyers/vat-checks/job";
import { forgetOldCarts } from "@/modules/selling/cart/store";
import { checkPayment, expirePayments } from "@/modules/selling/checkout/check";
import { applySchedules } from "@/modules/website/pages/publishing";
import { updatePageIndex } from "@/modules/website/pages/search";
import { forgetOldNews, tellOfChanges } from "@/modules/office/conversations/news";
import { fetchMailbox } from "@/modules/office/incoming-mail/imap";
import { fetchProductImages } from "@/modules/transfer/imports/images";
import {
  forgetUnstartedImports,
  noticeInterruptedImports,
  workOnImport,
} from "@/modules/transfer/imports/runs";
import { runDueSqlImports } from "@/modules/transfer/imports/scheduled/start-run";
import { updateProductIndex } from "@/modules/storefront/listing/index-products";
import { updateListedPrices } from "@/modules/storefront/listing/listed-prices";
import { makeListedSizes } from "@/modules/base/media/listed-sizes";
import { sendMail, sendOverlookedMail } from "@/modules/base/mail/outbox";
import { closeAtProvider } from "@/modules/selling/payments/close";
import { forgetUnimportedStatements } from "@/modules/selling/bank/statements";
import { storeInvoiceFiles, storeOlderInvoices } from "@/modules/selling/invoices/store-job";
import { sendRefund } from "@/modules/selling/orders/send-back";
import { sendDueReminders } from "@/modules/selling/receivables/reminders";
import { handleEvent } from "@/platform/addons/events";
import { forgetIdempotentCalls } from "@/platform/http/idempotency";
import type { Job } from "@/platform/jobs/queue";
import { forgetRateCounters } from "@/platform/access/rate-limit";
import { deliverWebhook, forgetOldDeliveries } from "@/platform/webhooks/deliver";

/** Every job that a running shop works off. */
export const JOBS: Job<never>[] = [
  sendMail,
  sendOverlookedMail,
  applySchedules,
  mailAccountLink,
  forgetExpiredAccess,
  fetchProductImages,
  makeListedSizes,
  workOnImport,
  forgetUnstartedImports,
  forgetUnimportedStatements,
  noticeInterruptedImports,
  runDueSqlImports,
  deliverWebhook,
  forgetOldDeliveries,
  forgetOldCarts,
  forgetIdempotentCalls,
  forgetRateCounters,
  handleEvent,
  expirePayments,
  checkPayment,
  closeAtProvider,
  sendRefund,
  storeInvoiceFiles,
  storeOlderInvoices,
  sendDueReminders,
  updateProductIndex,
  updatePageIndex,
  updateListedPrices,
  sendStockAlerts,
  checkVatNumber,
  tellOfChanges,
  forgetOldNews,
  fetchMailbox,
  runRules,
  runTimedRules,
];
