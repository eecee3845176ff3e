import { DEMO_SETTING } from "@/modules/base/sites/shop";
import { readSetting } from "@/platform/records/settings";
import type { DemoCharges } from "./charges";

/** What the demo created, so that it can be told from the merchant's own records. */
export interface DemoRecords {
  categoryIds: number[];
  productIds: number[];
  pricelistIds: number[];
  mediaIds: number[];
  customerIds: number[];
  orderIds: number[];
  pageIds: number[];
  charges?: DemoCharges;
  /** The menus and the settings as it filled them in. */
  menus: unknown;
  settings: Record<string, unknown>;
}

export function findDemoRecords(): Promise<DemoRecords | null> {
  return readSetting<DemoRecords>(DEMO_SETTING);
}
