export const TABLES: string[] = [
  // A channel has its thread's id. Its messages, files and news are the thread's.
  `CREATE TABLE channel (
    id int PRIMARY KEY REFERENCES "Thread" ON DELETE CASCADE, version int NOT NULL DEFAULT 1,
    kind text NOT NULL CHECK (kind IN ('public', 'invite', 'role', 'direct', 'chat')),
    name text NOT NULL, topic text NOT NULL DEFAULT '', roles text[] NOT NULL DEFAULT '{}',
    alias text UNIQUE, is_moderated boolean NOT NULL DEFAULT true, owner_id int REFERENCES "User" ON DELETE SET NULL)`,
  `CREATE TABLE member (
    channel_id int REFERENCES channel ON DELETE CASCADE, user_id int REFERENCES "User" ON DELETE CASCADE,
    PRIMARY KEY (channel_id, user_id))`,
  `CREATE TABLE reading (
    channel_id int REFERENCES channel ON DELETE CASCADE, user_id int REFERENCES "User" ON DELETE CASCADE,
    up_to int NOT NULL, PRIMARY KEY (channel_id, user_id))`,
  `CREATE TABLE presence (user_id int PRIMARY KEY REFERENCES "User" ON DELETE CASCADE, seen_at timestamptz NOT NULL)`,
  `CREATE TABLE held_mail (
    id serial PRIMARY KEY, channel_id int NOT NULL REFERENCES channel ON DELETE CASCADE, sender text NOT NULL,
    mail jsonb NOT NULL, files jsonb NOT NULL)`,
  "CREATE INDEX ON held_mail (channel_id)",
  `CREATE TABLE sender (
    channel_id int REFERENCES channel ON DELETE CASCADE, email text, is_allowed boolean NOT NULL,
    PRIMARY KEY (channel_id, email))`,
  // A chat keeps a copy of the script that it began with, so that editing the script cannot break it.
  `CREATE TABLE chat (
    id int PRIMARY KEY REFERENCES channel ON DELETE CASCADE, token_hash text NOT NULL UNIQUE, language text NOT NULL,
    script jsonb NOT NULL, step text, state text NOT NULL DEFAULT 'bot', email text NOT NULL DEFAULT '',
    reached_staff boolean NOT NULL DEFAULT false, started_at timestamptz NOT NULL DEFAULT now())`,
  "CREATE TABLE script (language text PRIMARY KEY, version int NOT NULL, steps jsonb NOT NULL)",
];
