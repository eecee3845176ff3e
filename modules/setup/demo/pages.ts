import type { BlockType } from "@/modules/website/documents/blocks";

/** The demo's records by their keys. */
export interface DemoLookUp {
  picture(key: string): number | undefined;
  product(key: string): number | undefined;
  category(key: string): number | undefined;
}

export interface DemoPage {
  title: string;
  path?: string;
  content: object;
}

export function block(type: BlockType, props: object): object {
  return { type, props };
}

export function document(meta: object, ...content: object[]): object {
  return { root: { props: meta }, content };
}

export const tradeSection: DemoPage = {
  title: "Trade invitation",
  content: document(
    {},
    block("callToAction", {
      heading: "Buying for a business?",
      text: "Florists, planners and hotels save up to 20% on top of our quantity prices.",
      buttonLabel: "See our trade terms",
      buttonLink: "/trade-terms",
    }),
  ),
};

function home(find: DemoLookUp): object {
  return document(
    {
      description:
        "Cut flowers, foliage and florists’ supplies, by the stem or by the box, for the trade and for everyone.",
      image: find.picture("market"),
    },
    block("hero", {
      heading: "Market-fresh flowers, by the bunch or by the box",
      text: "We have supplied florists and event designers for three generations, and our doors are open to everyone. Order by the stem and see the price drop as your order grows.",
      buttonLabel: "Browse the shop",
      buttonLink: "/shop",
      secondLabel: "Our story",
      secondLink: "/about",
      image: find.picture("market"),
    }),
    block("features", {
      items: [
        { icon: "leaf", title: "Cut to order", text: "Most stems were still growing two days ago." },
        { icon: "tag", title: "No hidden tiers", text: "Every quantity break is on the product’s page." },
        { icon: "truck", title: "Free delivery", text: "In water, by our own refrigerated van." },
      ],
    }),
    block("productGrid", { heading: "This week’s picks" }),
    block("categoryTiles", { heading: "Shop by category" }),
    block("featuredProduct", {
      product: find.product("sarah-bernhardt-peony"),
      eyebrow: "Peony weeks",
      text: "A quarter off when you take 10 to 50 stems. We cap the offer so that there are enough to go round.",
    }),
    block("latestPosts", { heading: "From the journal" }),
    block("priceCode", {
      heading: "Buying for a business?",
      text: "Enter your trade code to see your own prices throughout the shop.",
    }),
  );
}

function about(find: DemoLookUp, section: number): object {
  return document(
    { description: "A family flower market in Portland, three generations on." },
    block("hero", {
      heading: "Three generations, one cold room",
      text: "{{name}} began as a single stall. We still open at four.",
      image: find.picture("market"),
      layout: "cover",
    }),
    block("imageText", {
      image: find.picture("flowers"),
      heading: "From a stall to a market",
      body: "<p>Our grandmother sold sweet peas from a handcart. Today we buy from forty growers, most of them within a day’s drive, and we have walked the rows of every one.</p><p>What has not changed is the rule that she painted on the cart: <strong>the same flowers and a fair price, whoever is asking.</strong></p>",
    }),
    block("imageText", {
      image: find.picture("foliage"),
      heading: "Why we sell by the bunch",
      body: "<p>Growers tie their stems in fives, tens and twenty-fives. Every time a bunch is opened, it loses a day in the vase, so we pass them on just as they came.</p>",
      buttonLabel: "See what is in",
      buttonLink: "/shop",
      side: "end",
    }),
    block("quote", {
      quote: "I plan a wedding on Monday knowing to the cent what Friday’s flowers will cost.",
      author: "Maya Okafor",
      role: "Wild Stem Studio",
    }),
    block("gallery", {
      heading: "On the floor this week",
      items: [
        ["seasonal", "Spring mix"],
        ["focal", "Statement blooms"],
        ["dried", "The drying loft"],
      ].map(([key = "", caption]) => ({ image: find.picture(key), caption })),
    }),
    block("section", { section }),
  );
}

const TRADE_TERMS = document(
  { description: "Discounts, payment and delivery for florists, planners and hotels." },
  block("hero", {
    heading: "Trade terms",
    text: "Plain terms for people who buy flowers for a living.",
    layout: "centered",
  }),
  block("features", {
    items: [
      {
        icon: "tag",
        title: "20% off cut flowers",
        text: "And 10% off everything else, on top of quantity prices.",
      },
      {
        icon: "package",
        title: "Vases by the pallet",
        text: "From 48 pieces, we add only our handling to what they cost us.",
      },
      { icon: "clock", title: "Order until 6 pm", text: "For delivery before you open the next morning." },
    ],
  }),
  block("text", {
    body: '<p>Buying for a business? <a href="/shop/apply">Apply for a trade account</a>, and pay on account.</p>',
  }),
  block("faq", {
    heading: "Good to know",
    items: [
      {
        question: "Can I mix colors to reach a minimum?",
        answer:
          "For tulips, yes: any three bunches of ten make the minimum, and they count together toward the lower prices.",
      },
      {
        question: "Why did my price go up when I ordered more?",
        answer:
          "A few offers have a ceiling, so that one buyer cannot take the whole harvest. Above it, the usual price applies to every stem. The product’s page shows where that happens.",
      },
      {
        question: "How do I pay?",
        answer:
          "By bank transfer, quoting your order number. We hold your flowers from the moment you order.",
      },
      {
        question: "What if something arrives damaged?",
        answer: "Send a photograph to {{email}} on the day, and we will replace it on the next van.",
      },
    ],
  }),
  block("priceCode", {
    heading: "Try trade prices",
    text: "This is a demo shop, so the code is no secret: TRADE.",
  }),
);

const CONTACT = document(
  { description: "Visit the market, call us, or send us a message." },
  block("hero", {
    heading: "Talk to us",
    text: "A wedding to plan, or a flower that you cannot name? We like both.",
    layout: "centered",
  }),
  block("columns", {
    first: [
      block("text", {
        body: "<h2>Visit the market</h2><p>{{address}}</p><p>Monday to Saturday, 4 am to 2 pm. The trade has the floor to itself until 8.</p><h2>Call or write</h2><p>{{phone}}<br>{{email}}</p>",
      }),
    ],
    second: [
      block("form", {
        heading: "Send a message",
        fields: [
          { label: "Your name", required: true },
          { label: "Email", input: "email", required: true },
          {
            label: "What is it about?",
            input: "choice",
            options: "An order\nA trade account\nA wedding or an event\nSomething else",
          },
          { label: "Message", input: "long", required: true },
        ],
        submitLabel: "Send",
        thanks: "Thank you. We answer within one market day.",
      }),
    ],
  }),
);

export function demoPages(find: DemoLookUp, section: number): DemoPage[] {
  return [
    { title: "Home", path: "/", content: home(find) },
    { title: "About us", path: "/about", content: about(find, section) },
    { title: "Trade terms", content: TRADE_TERMS },
    { title: "Contact", content: CONTACT },
  ];
}
