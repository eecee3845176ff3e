import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";
import { importDirection } from "./scripts/lib/import-direction.js";

const tests = ["**/*.test.ts", "e2e/**", "**/testing/**", "*.config.ts"];

export default defineConfig(
  {
    ignores: [
      ".next",
      ".caselot",
      "dist",
      "platform/db/generated",
      "addons/generated",
      "test-results",
      "next-env.d.ts",
    ],
  },
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ["error", "smart"],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
      "no-restricted-syntax": [
        "error",
        {
          selector: "MemberExpression[property.name=/^\\$(query|execute)RawUnsafe$/]",
          message: "Raw SQL goes through Prisma.sql.",
        },
        {
          selector: ":matches(ObjectExpression > SpreadElement, JSXSpreadAttribute) > ObjectExpression",
          message: "Write a field a line, instead of spreading a group of them.",
        },
        {
          // Picking from a list that is spread out, as in `[first] = [...set]`, is real destructuring.
          selector:
            "VariableDeclarator[id.type='ArrayPattern'] > ArrayExpression.init:not(:has(> SpreadElement))",
          message: "Write a declaration a line.",
        },
      ],
    },
  },
  {
    files: ["**/*.ts", "**/*.tsx"],
    ignores: tests,
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { caselot: { rules: { "import-direction": importDirection } } },
    rules: {
      "caselot/import-direction": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/await-thenable": "error",
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ["app/**", "components/**", "addons/**/*.tsx"], ...reactHooks.configs.flat.recommended },
  { files: tests, rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
);
