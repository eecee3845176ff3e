// The interface for an add-on's components that run in the browser.
export { AttachmentLinks } from "@/components/ui/attachments";
export { Button, ButtonLink, buttonClasses } from "@/components/ui/button";
export { classes } from "@/components/ui/classes";
export type { Outcome } from "@/components/ui/failure";
export { CONTROL, Field } from "@/components/ui/field";
export { Link } from "@/components/ui/link";
export { askRoute, useLive } from "@/components/ui/live";
export { Notice } from "@/components/ui/notice";
export { When } from "@/components/ui/when";
export { mentionsFor, withMention } from "@/components/ui/mentions";
