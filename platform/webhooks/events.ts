const MODELS = [
  "order",
  "payment",
  "invoice",
  "quote",
  "product",
  "variant",
  "category",
  "pricelist",
  "customer",
  "company",
  "review",
  "page",
  "submission",
];

/** What a webhook can listen for. Staff accounts, keys and settings are never sent. */
export const WEBHOOK_EVENTS: string[] = [
  "*",
  ...MODELS.flatMap((model) =>
    ["*", "created", "updated", "deleted", ...(model === "order" ? ["paid", "refunded"] : [])].map(
      (action) => `${model}.${action}`,
    ),
  ),
];

export function isHeard(listened: string[], event: string): boolean {
  return (
    WEBHOOK_EVENTS.includes(event) &&
    listened.some((one) => one === "*" || one === event || one === event.replace(/\..*/, ".*"))
  );
}
