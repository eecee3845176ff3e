import { mailAccountLink } from "@/modules/accounts/link-mail";
import { forgetExpiredAccess } from "@/modules/accounts/sessions";
import { runRules, runTimedRules } from "@/modules/automation/triggers";
import { sendStockAlerts } from "@/modules/buying/stock-alerts";
import { forgetOldCarts } from "@/modules/cart/store";
import { checkPayment, expirePayments } from "@/modules/checkout/check";
import { applySchedules } from "@/modules/content/publishing";
import { updatePageIndex } from "@/modules/content/search";
import { forgetOldNews, tellOfChanges } from "@/modules/conversations/news";
import { fetchMailbox } from "@/modules/gateway/imap";
import { fetchProductImages } from "@/modules/imports/images";
import { forgetUnstartedImports, noticeInterruptedImports, workOnImport } from "@/modules/imports/runs";
import { updateProductIndex } from "@/modules/listing/index-products";
import { updateListedPrices } from "@/modules/listing/listed-prices";
import { sendMail } from "@/modules/mail/outbox";
import { closeAtProvider } from "@/modules/payments/close";
import { sendRefund } from "@/modules/orders/send-back";
import { sendDueReminders } from "@/modules/receivables/reminders";
import { handleEvent } from "@/platform/addons/events";
import { forgetIdempotentCalls } from "@/platform/idempotency";
import type { Job } from "@/platform/jobs/queue";
import { forgetRateCounters } from "@/platform/rate-limit";
import { deliverWebhook, forgetOldDeliveries } from "@/platform/webhooks/deliver";

/** Every job that a running shop works off. */
export const JOBS: Job<never>[] = [
  sendMail,
  applySchedules,
  mailAccountLink,
  forgetExpiredAccess,
  fetchProductImages,
  workOnImport,
  forgetUnstartedImports,
  noticeInterruptedImports,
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
  sendDueReminders,
  updateProductIndex,
  updatePageIndex,
  updateListedPrices,
  sendStockAlerts,
  tellOfChanges,
  forgetOldNews,
  fetchMailbox,
  runRules,
  runTimedRules,
];
