-- Programs that invoice orders with no address must not begin to be refused.
INSERT INTO "Setting" (key, value) SELECT 'shop', '{"invoicesNeedAddress": false}' WHERE EXISTS (SELECT FROM "Site")
ON CONFLICT (key) DO UPDATE SET value = "Setting".value || excluded.value;

-- Documents now have words of their own. A shop that translated them into a language that Caselot
-- does not ship keeps those translations.
WITH renamed (old, new) AS (
  VALUES
    ('invoice.invoice', 'document.invoice'),
    ('invoice.creditNote', 'document.creditNote'),
    ('invoice.test', 'document.test'),
    ('invoice.item', 'document.item'),
    ('invoice.quantity', 'document.quantity'),
    ('invoice.unitPrice', 'document.unitPrice'),
    ('invoice.net', 'document.net'),
    ('invoice.rate', 'document.rate'),
    ('invoice.fixedTax', 'document.fixedTax'),
    ('invoice.paid', 'document.paid'),
    ('invoice.left', 'document.left'),
    ('invoice.exempt', 'document.exemptBuyer'),
    ('cart.subtotal', 'document.subtotal'),
    ('cart.discount', 'document.discount'),
    ('cart.delivery', 'document.delivery'),
    ('cart.includesTax', 'document.includesTax'),
    ('cart.total', 'document.total'),
    ('cart.tax', 'document.tax'),
    ('cart.free', 'document.free'),
    ('order.amount', 'document.amount'),
    ('order.deliverTo', 'document.deliverTo'),
    ('order.billTo', 'document.billTo'),
    ('order.title', 'document.orderTitle'),
    ('units.amount', 'document.units')
), copies AS (
  SELECT language.key AS language, language.value || jsonb_object_agg(new || suffix, language.value -> (old || suffix)) AS texts
  FROM "Setting", jsonb_each("Setting".value) AS language, renamed, unnest(ARRAY['', '@source']) AS suffix
  WHERE "Setting".key = 'wording'
    AND split_part(language.key, '-', 1) NOT IN ('en', 'de', 'es', 'fr', 'ar', 'mn')
    AND language.value ? (old || suffix)
  GROUP BY language.key, language.value
)
UPDATE "Setting" SET value = value || (SELECT jsonb_object_agg(language, texts) FROM copies)
WHERE key = 'wording' AND EXISTS (SELECT FROM copies);
