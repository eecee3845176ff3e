import { randomUUID } from "node:crypto";
import path from "node:path";
import { AssetServerPlugin } from "@vendure/asset-server-plugin";
import {
  DefaultJobQueuePlugin,
  DefaultLogger,
  DefaultSearchPlugin,
  dummyPaymentHandler,
  LogLevel,
} from "@vendure/core";

const { DATABASE_URL: url, PORT: port, BENCH_FOLDER: folder } = process.env;

/** What `@vendure/create` sets up, less the mail plug-in and the admin screens. */
export const config = {
  apiOptions: { hostname: "127.0.0.1", port: Number(port) },
  authOptions: {
    tokenMethod: "bearer",
    superadminCredentials: { identifier: "superadmin", password: randomUUID() },
  },
  dbConnectionOptions: { type: "postgres", url, synchronize: process.argv.includes("--create") },
  paymentOptions: { paymentMethodHandlers: [dummyPaymentHandler] },
  importExportOptions: { importAssetsDir: path.join(folder, "photos") },
  logger: new DefaultLogger({ level: LogLevel.Error }),
  plugins: [
    AssetServerPlugin.init({ route: "assets", assetUploadDir: path.join(folder, "vendure-assets") }),
    DefaultJobQueuePlugin.init({}),
    DefaultSearchPlugin.init({ bufferUpdates: false, indexStockStatus: true }),
  ],
};
