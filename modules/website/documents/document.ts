import {
  PAGE_FIELDS,
  specOf,
  type BLOCKS,
  type BlockType,
  type FieldSpec,
  type FieldSpecs,
  type ValuesOf,
} from "./blocks";

export const SCHEMA_VERSION = 1;

export type Props = Record<string, unknown>;

export interface Block {
  type: string;
  props: Props & { id: string };
}

export type PageMeta = ValuesOf<typeof PAGE_FIELDS, string, never>;
export type StoredProps<Type extends BlockType> = ValuesOf<(typeof BLOCKS)[Type], string, Block[]> & {
  id: string;
};

/** Puck's own data, with a version so that a later Caselot knows what it is reading. */
export interface PageDocument {
  schemaVersion: typeof SCHEMA_VERSION;
  root: { props: PageMeta };
  content: Block[];
}

/** `key` names a value for as long as its block lives: `<block id>.items.0.title`. */
export type FieldVisitor = (value: unknown, spec: FieldSpec, key: string) => unknown;

/** A copy of some props with each value passed through `visit`. Lists are entered, and slots are left to `visit`. */
export function mapProps<Values extends Props>(
  props: Values,
  specs: FieldSpecs,
  prefix: string,
  visit: FieldVisitor,
): Values {
  const mapped = Object.entries(specs).map(([name, spec]) => {
    const value = props[name];
    const key = `${prefix}.${name}`;
    if (spec.kind !== "list") return [name, visit(value, spec, key)];
    return [
      name,
      ((value ?? []) as Props[]).map((item, index) => mapProps(item, spec.fields, `${key}.${index}`, visit)),
    ];
  });
  return { ...props, ...Object.fromEntries(mapped) };
}

/** Blocks of an unknown type pass through untouched. */
export function mapBlocks(blocks: Block[], visit: FieldVisitor): Block[] {
  const entering: FieldVisitor = (value, spec, key) =>
    spec.kind === "slot" ? mapBlocks((value ?? []) as Block[], visit) : visit(value, spec, key);
  return blocks.map((block) => ({
    ...block,
    props: mapProps(block.props, specOf(block.type) ?? {}, block.props.id, entering),
  }));
}

export function mapDocument(document: PageDocument, visit: FieldVisitor): PageDocument {
  return {
    ...document,
    root: { props: mapProps(document.root.props, PAGE_FIELDS, "page", visit) },
    content: mapBlocks(document.content, visit),
  };
}

export function fieldsOf(document: PageDocument): { key: string; spec: FieldSpec; value: unknown }[] {
  const fields: ReturnType<typeof fieldsOf> = [];
  mapDocument(document, (value, spec, key) => fields.push({ key, spec, value }));
  return fields;
}

/** One block's own fields, without those of the blocks inside it. */
export function fieldsOfBlock({ type, props }: Block): ReturnType<typeof fieldsOf> {
  const fields: ReturnType<typeof fieldsOf> = [];
  mapProps(props, specOf(type) ?? {}, props.id, (value, spec, key) => fields.push({ key, spec, value }));
  return fields;
}

/** Every block in reading order, those inside columns too. */
export function allBlocks(blocks: Block[]): Block[] {
  return blocks.flatMap((block) => {
    const slots = Object.entries(specOf(block.type) ?? {}).filter(([, spec]) => spec.kind === "slot");
    return [block, ...slots.flatMap(([name]) => allBlocks((block.props[name] ?? []) as Block[]))];
  });
}

export function blocksOfType<Type extends BlockType>(blocks: Block[], type: Type): StoredProps<Type>[] {
  return allBlocks(blocks).flatMap((block) =>
    block.type === type ? [block.props as StoredProps<Type>] : [],
  );
}

/** The records of one kind that a document names. */
export function idsIn(document: PageDocument, kind: "image" | "section" | "product" | "category"): number[] {
  return [
    ...new Set(
      fieldsOf(document).flatMap(({ spec, value }) =>
        spec.kind === kind && typeof value === "number" ? [value] : [],
      ),
    ),
  ];
}

/** Whether a field holds words that a visitor reads. */
export function isWording(spec: FieldSpec): boolean {
  return (
    spec.kind === "line" ||
    spec.kind === "text" ||
    spec.kind === "rich" ||
    (spec.kind === "plain" && spec.isWording === true)
  );
}

export function tagsOf({ tags }: Pick<PageMeta, "tags">): string[] {
  return [
    ...new Set(
      tags
        .split(",")
        .map((tag) => tag.trim())
        .filter(Boolean),
    ),
  ];
}
