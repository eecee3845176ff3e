import { z } from "zod";
import { currencyCode } from "@/modules/base/sites/currencies";
import { text } from "@/platform/input/fields";
import { MAX_COLUMNS } from "@/platform/tables/csv";
import { DATE_ORDERS } from "@/platform/tables/dates";
import { FIELDS } from "./fields";

/** What a table can leave open. Whatever is not set is worked out from the file. */
export const readOptionsInput = z.strictObject({
  columns: z.array(z.enum(FIELDS).nullable()).max(MAX_COLUMNS).nullish(),
  dateOrder: z.enum(DATE_ORDERS).nullish(),
  decimalMark: z.enum([".", ","]).nullish(),
  currency: currencyCode.nullish(),
  encoding: text(40).nullish(),
});

export type ReadOptions = z.output<typeof readOptionsInput>;
