import blocks from "./en/blocks.json";
import errors from "./en/errors.json";
import admin from "./en/admin.json";
import mail from "./en/mail.json";
import problems from "./en/problems.json";
import shop from "./en/shop.json";

/** The source catalogue. Every other language has the same keys. */
export const english = { admin, blocks, errors, mail, problems, ...shop };

export type Messages = typeof english;
