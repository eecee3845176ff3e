import { expect, test } from "vitest";
import { readConfig } from "./config";

test.each([
  [{ PORT: "eighty" }, 'PORT must be a whole number from 1 to 65535, not "eighty".'],
  [
    { CASELOT_URL: "shop.example" },
    'CASELOT_URL must be an address with no path, like https://shop.example.com, not "shop.example".',
  ],
  [
    { DATABASE_URL: "mysql://root:secret@db" },
    "DATABASE_URL must be an address like postgresql://user:password@host:5432/database.",
  ],
])("the bad setting %j gets one sentence", (env, sentence) =>
  expect(() => readConfig(env)).toThrow(sentence),
);
