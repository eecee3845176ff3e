import { db, type Prisma } from "./client";

export type RawRow = { id: number; version: number } & Record<string, unknown>;

/** The calls that every Prisma model has. */
export interface Table {
  findUnique(args: object): Promise<RawRow | null>;
  findMany(args: object): Promise<RawRow[]>;
  count(args?: object): Promise<number>;
  create(args: object): Promise<RawRow>;
  update(args: object): Promise<RawRow>;
  delete(args: object): Promise<RawRow>;
}

/** A model's name as Prisma's client and the record history write it. */
export function modelKey(name: Prisma.ModelName): string {
  return name.replace(/^./, (first) => first.toLowerCase());
}

export function tableNamed(name: Prisma.ModelName): Table {
  return (db() as unknown as Record<string, Table>)[modelKey(name)] as Table;
}
