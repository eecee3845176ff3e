import type { Shop } from "@/modules/base/sites/shop";
import type { SettingSpecs, SettingValues } from "@/platform/addons/settings";
import type { AddonText } from "@/platform/addons/text";
import type { PaymentState } from "./states";

/** A payment as its provider's add-on sees it. */
export interface PaymentContext<Settings = SettingValues> {
  /** Unique, and short enough to show. */
  reference: string;
  /** Unique and unguessable: for callback addresses and idempotency keys. */
  token: string;
  state: PaymentState;
  amount: string;
  currency: string;
  isTest: boolean;
  providerReference: string | null;
  expiresAt: Date | null;
  orderNumber: string;
  email: string;
  shopName: string;
  origin: string;
  /** /payment/status for this payment, in the shopper's language. */
  returnUrl: string;
  settings: Settings;
}

/** What a provider has been verified to say about a payment. */
export interface Report {
  state: Exclude<PaymentState, "draft">;
  /** Without these two, `done` and `authorized` pay nothing. */
  amount?: string;
  currency?: string;
  /** The provider's own id for the notification. One that has been seen before has no effect. */
  eventId?: string;
  providerReference?: string;
  message?: string;
}

export type Prompt =
  | { kind: "redirect"; url: string }
  | {
      kind: "qr";
      text: string;
      link: string;
      apps: { name: string; url: string }[];
      /** The status page asks here, and is answered with `{state}`. */
      checkPath: string;
    };

export interface Started {
  providerReference?: string;
  prompt?: Prompt;
  /** For a flow that has its answer at once. */
  report?: Report;
}

/** Its name and description are the add-on's messages `providers.<code>.name` and `.text`. Whatever throws counts as "down". */
export interface PaymentProvider<Specs extends SettingSpecs = SettingSpecs> {
  code: string;
  flow: "offline" | "redirect" | "inline" | "qr";
  /** The only ones that it can ever take. */
  currencies?: string[];
  /** It moves no money, and so is never offered by a live shop. */
  isPretend?: boolean;
  /** An offline flow for companies with a credit limit. Its orders go ahead unpaid. */
  isCredit?: boolean;
  initialState?: ProviderState;
  settings?: Specs;
  /** Where it must send its notifications, to show to administrators. */
  webhookPath?: string;
  /** Refuses settings that cannot work. It is not called while the provider is disabled. */
  checkSettings?(settings: SettingValues<Specs>, isTest: boolean): void;
  /** How long stock is held. Null holds it until staff cancel. */
  holdMinutes(settings: SettingValues<Specs>): number | null;
  /** For an offline flow: how to pay, as rows of a label and its text. */
  instructions?(bill: {
    amount: string;
    number: string;
    email: string;
    shop: Shop;
    t: AddonText;
  }): [string, string][];
  /** `entries` are the checkout's fields named `payment.<name>`. It may be called twice for one payment. */
  start?(payment: PaymentContext<SettingValues<Specs>>, entries: Record<string, string>): Promise<Started>;
  /** Asks how the payment stands. Null if nothing has happened. */
  check?(payment: PaymentContext<SettingValues<Specs>>): Promise<Report | null>;
  /** Stops it from being paid, or voids its authorisation. */
  cancel?(payment: PaymentContext<SettingValues<Specs>>): Promise<void>;
  capture?(payment: PaymentContext<SettingValues<Specs>>): Promise<Report>;
  /** Without it, staff are told to send the money back themselves. */
  refund?(
    refund: PaymentContext<SettingValues<Specs>>,
    paid: PaymentContext<SettingValues<Specs>>,
  ): Promise<Report>;
}

export const PROVIDER_STATES = ["disabled", "test", "enabled"] as const;

export type ProviderState = (typeof PROVIDER_STATES)[number];

declare module "@/platform/addons/manifest" {
  interface Manifest {
    paymentProviders?: PaymentProvider[];
  }
}
