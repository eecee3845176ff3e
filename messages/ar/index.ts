import blocks from "./blocks.json";
import document from "./document.json";
import errors from "./errors.json";
import mail from "./mail.json";
import problems from "./problems.json";
import shop from "./shop.json";

export const ar = { blocks, document, errors, mail, problems, ...shop };
