/** What a made-up wholesaler sells: departments, their shelves, and the goods on each. */
export const RANGE: Record<string, Record<string, string[]>> = {
  Tableware: {
    Plates: ["dinner plate", "side plate", "charger", "platter", "saucer"],
    Bowls: ["soup bowl", "salad bowl", "ramekin", "rice bowl", "tureen"],
    Glassware: ["tumbler", "wine glass", "flute", "carafe", "highball"],
    Cutlery: ["table fork", "steak knife", "teaspoon", "ladle", "cake server"],
  },
  Kitchen: {
    Cookware: ["saucepan", "skillet", "stockpot", "casserole", "roasting tray"],
    Utensils: ["whisk", "spatula", "colander", "grater", "rolling pin"],
    Storage: ["canister", "preserving jar", "bread bin", "crate", "lunch box"],
  },
  Packaging: {
    Boxes: ["gift box", "mailer", "cake box", "hamper", "carton"],
    Bags: ["carrier bag", "pouch", "tote", "bottle bag", "sachet"],
    Wrapping: ["tissue", "ribbon", "twine", "gift tag", "sleeve"],
  },
  Textiles: {
    "Table linen": ["napkin", "tablecloth", "runner", "placemat", "coaster"],
    Bedding: ["pillowcase", "blanket", "quilt", "throw", "cushion"],
    Workwear: ["apron", "tea towel", "oven glove", "cap", "smock"],
  },
  Garden: {
    Pots: ["planter", "trough", "urn", "window box", "vase"],
    Tools: ["trowel", "pruner", "watering can", "rake", "dibber"],
  },
  Lighting: {
    Candles: ["pillar candle", "taper", "tealight", "votive", "diffuser"],
    Lamps: ["lantern", "table lamp", "pendant", "sconce", "candlestick"],
  },
  Stationery: {
    Paper: ["notebook", "sketchbook", "envelope", "postcard", "ledger"],
    Desk: ["pencil", "clipboard", "letter tray", "bookend", "stamp"],
  },
};

export const MATERIALS = [
  "Stoneware",
  "Porcelain",
  "Glass",
  "Steel",
  "Copper",
  "Oak",
  "Bamboo",
  "Linen",
  "Cotton",
  "Kraft",
];
export const STYLES = [
  "ribbed",
  "matte",
  "glazed",
  "rustic",
  "classic",
  "stackable",
  "speckled",
  "hammered",
  "slim",
  "heavy",
];
export const COLOURS = [
  "White",
  "Ivory",
  "Sand",
  "Sage",
  "Olive",
  "Navy",
  "Slate",
  "Charcoal",
  "Rust",
  "Blush",
  "Amber",
  "Black",
];
export const SIZES = ["Small", "Medium", "Large"];
export const USES = [
  "cafés",
  "hotels",
  "florists",
  "gift shops",
  "caterers",
  "market stalls",
  "bakeries",
  "weddings",
];

export const SHELVES: { path: string[]; goods: string[] }[] = Object.entries(RANGE).flatMap(
  ([department, shelves]) =>
    Object.entries(shelves).map(([shelf, goods]) => ({ path: [department, shelf], goods })),
);
