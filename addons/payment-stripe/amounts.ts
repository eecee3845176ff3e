import { decimal, refuseWith } from "@/kit";

// As docs.stripe.com/currencies has them. ISK and UGX have no coins either, but Stripe counts them in hundredths.
const WHOLE = "BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF".split(" ");
const THOUSANDTHS = "BHD JOD KWD OMR TND".split(" ");

function scaleOf(currency: string): number {
  const code = currency.toUpperCase();
  return WHOLE.includes(code) ? 1 : THOUSANDTHS.includes(code) ? 1000 : 100;
}

/** An amount that Stripe cannot take exactly is refused, never rounded. */
export function toStripeAmount(amount: string, currency: string): number {
  const units = decimal(amount).times(scaleOf(currency));
  return units.isInteger() && units.lte(Number.MAX_SAFE_INTEGER)
    ? units.toNumber()
    : refuseWith("payment-stripe", "errors.amount");
}

export function fromStripeAmount(units: number, currency: string): string {
  return decimal(units).div(scaleOf(currency)).toFixed();
}
