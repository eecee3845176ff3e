import type { Manifest } from "@/kit";
import { messages } from "./messages";
import { PARTNER_TABLES } from "./models/partners";
import { routes } from "./routes";

export default {
  name: "odoo-rpc",
  version: "1.0.0",
  description: messages.en.description,
  author: "Caselot",
  licence: "MIT",
  category: "integration",
  autoInstall: true,
  messages,
  tables: PARTNER_TABLES,
  routes,
} satisfies Manifest;
