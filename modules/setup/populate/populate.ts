import { base, en, Faker } from "@faker-js/faker";
import { indexAllProducts } from "@/modules/storefront/listing/index-products";
import { type Actor, authorize } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { readSetting, writeSetting } from "@/platform/records/settings";
import { categoryStep, pricelistStep, productStep } from "./catalog";
import { type Model, MODELS, PRODUCTS_BY_SIZE, type Step } from "./step";
import { companyStep, customerStep, orderStep } from "./trade";

const STEPS: Record<Model, Step> = {
  categories: categoryStep,
  products: productStep,
  pricelists: pricelistStep,
  companies: companyStep,
  customers: customerStep,
  orders: orderStep,
};

export interface PopulateOptions {
  size: keyof typeof PRODUCTS_BY_SIZE;
  /** What these depend on is made too. */
  models?: readonly Model[];
  seed: number;
  onProgress?(stage: string, done: number, total: number): void;
}

type Counts = Partial<Record<Model, number>>;

function withNeeds(model: Model): Model[] {
  return [model, ...STEPS[model].needs.flatMap(withNeeds)];
}

/** Fills the shop with made-up records, and says how many are new. Run again, it adds only what is still missing. */
export async function populate(
  actor: Actor,
  { size, models = MODELS, seed, onProgress }: PopulateOptions,
): Promise<Counts> {
  authorize(actor, "settings");
  const products = PRODUCTS_BY_SIZE[size];
  const faker = new Faker({ locale: [en, base] });
  const key = `populated ${seed}`;
  const made: Counts = {};
  for (const model of MODELS.filter((one) => models.flatMap(withNeeds).includes(one))) {
    const step = STEPS[model];
    const total = STEPS[model].count(products);
    function* items(from: number, to: number): Generator<[number, Faker]> {
      for (let index = from; index < to; index++) {
        faker.seed([seed, MODELS.indexOf(model), index]);
        yield [index, faker];
      }
    }
    made[model] = 0;
    for (let done = 0; done < total; onProgress?.(model, done, total)) {
      done = await transaction(async () => {
        await lockName(key);
        const counts = (await readSetting<Counts>(key)) ?? {};
        const from = counts[model] ?? 0;
        const to = Math.max(from, Math.min(total, from + step.batch));
        if (to > from) await step.make({ actor, seed, products }, items(from, to));
        await writeSetting(key, { ...counts, [model]: to });
        made[model] = (made[model] ?? 0) + to - from;
        return to;
      });
    }
    // Without fresh statistics, the next step would be planned for empty tables.
    if ((made[model] ?? 0) > 1000) await db().$executeRaw`ANALYZE`;
  }
  await indexAllProducts((done, total) => onProgress?.("search index", done, total));
  return made;
}
