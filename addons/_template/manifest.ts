import type { Manifest } from "@/kit";
import en from "./messages/en.json";
import { countOrder, loadTally, settings, TABLES } from "./tally";

export default {
  name: "example-addon",
  version: "0.1.0",
  description: en.description,
  author: "You",
  licence: "MIT",
  category: "other",
  depends: [],
  messages: { en },
  settings,
  tables: TABLES,
  events: { "order.paid": countOrder },
  blocks: { banner: { heading: { kind: "line" } } },
  routes: [
    {
      methods: ["GET"],
      path: "/example-addon/tally",
      access: "staff",
      handle: async () => Response.json(await loadTally()),
    },
  ],
  sitemap: {
    models: [],
    async *entries() {
      yield [{ paths: "/example-addon" }];
    },
  },
} satisfies Manifest;
