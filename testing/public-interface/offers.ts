import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import ts from "typescript";
import type { ApiDocument, DescribedOperation, JsonSchema } from "@/server/api/openapi";

/**
 * What each operation, command or file of the kit offers. `body.lines[].sku` is a field,
 * `query.state=paid` is one of its choices, and `body.email!` says that an input is required.
 */
export type Offers = Record<string, string[]>;

type Components = ApiDocument["components"]["schemas"];

function fieldsOf(schema: unknown, place: string, components: Components): string[] {
  if (!schema || typeof schema !== "object") return [];
  const { $ref, properties = {}, required = [], ...rest } = schema as JsonSchema;
  if ($ref) {
    // A schema may contain itself, so each is followed once on the way down.
    const { [path.basename($ref)]: named, ...others } = components;
    return fieldsOf(named, place, others);
  }
  const choices = rest.enum ?? (rest.const === undefined ? [] : [rest.const]);
  const alternatives = [rest.anyOf, rest.oneOf, rest.allOf].flat();
  return [
    ...choices.map((choice) => `${place}=${choice}`),
    ...required.map((name) => `${place}.${name}!`),
    ...Object.entries(properties).flatMap(([name, field]) => [
      `${place}.${name}`,
      ...fieldsOf(field, `${place}.${name}`, components),
    ]),
    ...alternatives.flatMap((alternative) => fieldsOf(alternative, place, components)),
    ...fieldsOf(rest.items, `${place}[]`, components),
    ...fieldsOf(rest.additionalProperties, `${place}.*`, components),
  ];
}

function operationOffers(operation: DescribedOperation, components: Components): string[] {
  const parameters = operation.parameters.flatMap((parameter) => {
    const place = `${parameter.in}.${parameter.name}`;
    return [
      place,
      ...(parameter.required ? [`${place}!`] : []),
      ...fieldsOf(parameter.schema, place, components),
    ];
  });
  const body = Object.values(operation.requestBody?.content ?? {}).flatMap(({ schema }) =>
    fieldsOf(schema, "body", components),
  );
  const answers = Object.entries(operation.responses)
    .filter(([status]) => status !== "default")
    .flatMap(([status, { content = {} }]) => [
      status,
      ...Object.values(content).flatMap(({ schema }) => fieldsOf(schema, status, components)),
    ]);
  return [...new Set([...parameters, ...body, ...answers.filter((field) => !isRequirement(field))])];
}

export function apiOffers({ paths, components: { schemas } }: ApiDocument): Offers {
  const offers: Offers = {};
  for (const [address, methods] of Object.entries(paths)) {
    for (const [method, operation] of Object.entries(methods)) {
      offers[`${method.toUpperCase()} ${address}`] = operationOffers(operation, schemas);
      // Every operation refuses in the same shape, so it is listed once.
      const refusal = operation.responses.default?.content?.["application/json"]?.schema;
      offers.refusal ??= fieldsOf(refusal, "answer", schemas).filter((field) => !isRequirement(field));
    }
  }
  return offers;
}

export function commandOffers(command: Command, name: string = command.name()): Offers {
  const flags = command.options.flatMap(({ long, short, mandatory, argChoices = [] }) => [
    ...[long, short].filter((flag) => flag !== undefined),
    ...(mandatory ? [`${long}!`] : []),
    ...argChoices.map((choice) => `${long}=${choice}`),
  ]);
  const positions = command.registeredArguments.flatMap(({ required }, index) => [
    `argument${index + 1}`,
    ...(required ? [`argument${index + 1}!`] : []),
  ]);
  const subcommands = command.commands.map((one) => commandOffers(one, `${name} ${one.name()}`));
  return Object.assign({ [name]: [...flags, ...positions] }, ...subcommands);
}

/** A value is listed twice, so that making it a mere type counts as a removal. */
export function exportsOf(source: string): string[] {
  const { statements } = ts.createSourceFile("kit.ts", source, ts.ScriptTarget.Latest);
  const ownTypes = statements
    .filter((statement) => ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement))
    .filter((declaration) => ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export)
    .map(({ name }) => name.text);
  const reexports = statements.filter(ts.isExportDeclaration).flatMap(({ exportClause, isTypeOnly }) => {
    if (!exportClause || !ts.isNamedExports(exportClause)) return [];
    return exportClause.elements.flatMap(({ name, isTypeOnly: isType }) =>
      isTypeOnly || isType ? [name.text] : [name.text, `${name.text}=value`],
    );
  });
  return [...ownTypes, ...reexports];
}

export function kitOffers(folder: string): Offers {
  const files = readdirSync(folder).filter((file) => /(?<!\.test)\.ts$/.test(file));
  return Object.fromEntries(
    files.map((file) => [`kit/${file}`, exportsOf(readFileSync(path.join(folder, file), "utf8"))]),
  );
}

/** The environment variables that a reader of settings asks for, given the text of its file. */
export function settingOffers(source: string): Offers {
  return { settings: source.match(/(?<=^ {2})[A-Z][A-Z\d_]+(?=: )/gm) ?? [] };
}

function isRequirement(offer: string): boolean {
  return offer.endsWith("!");
}

/** A required field inside a new, optional object asks nothing of an older caller. */
function bindsOlderCallers(requirement: string, released: string[]): boolean {
  const parent = requirement.replace(/(\[\]|\.\*)*\.[^.]+$/, "");
  return parent === requirement || !parent.includes(".") || released.includes(parent);
}

/** What a caller of the release would miss today, or would newly have to send. */
export function whatHasGone(released: Offers, today: Offers): string[] {
  return Object.entries(released).flatMap(([subject, before]) => {
    const now = today[subject];
    if (!now) return [`${subject} has gone`];
    const removed = before.filter((offer) => !isRequirement(offer) && !now.includes(offer));
    const demanded = now.filter(
      (offer) => isRequirement(offer) && !before.includes(offer) && bindsOlderCallers(offer, before),
    );
    return [
      ...removed.map((offer) => `${subject}: ${offer} has gone`),
      ...demanded.map((offer) => `${subject}: ${offer.slice(0, -1)} is now required`),
    ];
  });
}
