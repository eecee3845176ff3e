export const TABLES: string[] = [
  `CREATE TABLE service (
    id serial PRIMARY KEY, version int NOT NULL DEFAULT 1, name text NOT NULL UNIQUE, label text NOT NULL,
    key_hash text NOT NULL UNIQUE, privacy_url text NOT NULL, trial numeric(24, 6) NOT NULL,
    state text NOT NULL CHECK (state IN ('live', 'test', 'closed')))`,
  `CREATE TABLE pack (
    variant_id int PRIMARY KEY REFERENCES "Variant" ON DELETE CASCADE,
    service_id int NOT NULL REFERENCES service, credits numeric(24, 6) NOT NULL CHECK (credits > 0))`,
  // An erased customer's account is kept for bookkeeping, but its token no longer works.
  `CREATE TABLE account (
    id serial PRIMARY KEY, service_id int NOT NULL REFERENCES service, token text NOT NULL UNIQUE,
    customer_id int REFERENCES "Customer" ON DELETE SET NULL, UNIQUE (customer_id, service_id))`,
  `CREATE TABLE entry (
    id bigserial PRIMARY KEY, account_id int NOT NULL REFERENCES account, at timestamptz NOT NULL DEFAULT now(),
    kind text NOT NULL, description text NOT NULL, amount numeric(30, 6) NOT NULL, balance numeric(30, 6) NOT NULL)`,
  "CREATE INDEX ON entry (account_id, id)",
  `CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN RAISE EXCEPTION 'The credit ledger is append-only.'; END $$`,
  "CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON entry EXECUTE FUNCTION refuse_change()",
  // A sandbox token's hold has no account.
  `CREATE TABLE hold (
    token text PRIMARY KEY, service_id int NOT NULL REFERENCES service, account_id int REFERENCES account,
    amount numeric(24, 6) NOT NULL, captured numeric(24, 6) NOT NULL DEFAULT 0, description text NOT NULL,
    state text NOT NULL DEFAULT 'pending', expires_at timestamptz NOT NULL)`,
  "CREATE INDEX ON hold (account_id, expires_at) WHERE state = 'pending'",
  // What an order's line bought, and how much of that the account has now.
  `CREATE TABLE sale (
    line_id int PRIMARY KEY, order_id int NOT NULL, account_id int NOT NULL REFERENCES account,
    is_test boolean NOT NULL, credits numeric(30, 6) NOT NULL, given numeric(30, 6) NOT NULL DEFAULT 0)`,
  "CREATE INDEX ON sale (order_id)",
];
