import { applySchedules } from "@/modules/content/publishing";
import { mailAccountLink } from "@/modules/accounts/link-mail";
import { forgetExpiredAccess } from "@/modules/accounts/sessions";
import { sendMail } from "@/modules/mail/outbox";
import { forgetOldCarts } from "@/modules/cart/store";
import { fetchProductImages } from "@/modules/imports/images";
import { forgetIdempotentCalls } from "@/platform/idempotency";
import type { Job } from "@/platform/jobs/queue";
import { forgetRateCounters } from "@/platform/rate-limit";

/** Every job that a running shop works off. */
export const JOBS: Job<never>[] = [
  sendMail,
  applySchedules,
  mailAccountLink,
  forgetExpiredAccess,
  fetchProductImages,
  forgetOldCarts,
  forgetIdempotentCalls,
  forgetRateCounters,
];
