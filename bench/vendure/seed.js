import { setTimeout as sleep } from "node:timers/promises";
import {
  bootstrap,
  JobQueueService,
  RequestContextService,
  SearchService,
  TransactionalConnection,
} from "@vendure/core";
import { populate } from "@vendure/core/cli/index.js";
import { config } from "./config.js";

const shop = {
  defaultLanguage: "en",
  defaultZone: "Americas",
  countries: [{ name: "United States", code: "US", zone: "Americas" }],
  taxRates: [{ name: "Standard Tax", percentage: 0 }],
  shippingMethods: [{ name: "Standard", price: 0 }],
  paymentMethods: [
    {
      name: "Transfer",
      handler: { code: "dummy-payment-handler", arguments: [{ name: "automaticSettle", value: "false" }] },
    },
  ],
  collections: [],
};

const app = await populate(() => bootstrap(config), shop, process.argv[2]);
const database = app.get(TransactionalConnection).rawConnection;
// The import queues a slow job for each variant. One reindex does the work of them all.
await database.query("DELETE FROM job_record");
await app.get(SearchService).reindex(await app.get(RequestContextService).create({ apiType: "admin" }));
await app.get(JobQueueService).start();
while ((await database.query(`SELECT 1 FROM job_record WHERE "settledAt" IS NULL`)).length > 0)
  await sleep(2000);
await database.query("ANALYZE");
process.exit(0);
