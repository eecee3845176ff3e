import { block, document, type DemoLookUp, type DemoPage } from "./pages";

export function demoPosts(find: DemoLookUp, section: number): (DemoPage & { daysAgo: number })[] {
  return [
    {
      title: "How many stems does a wedding need?",
      daysAgo: 26,
      content: document(
        {
          description:
            "Rules of thumb for bouquets, tables and arches, from people who have packed a few thousand weddings.",
          author: "Nora Fern",
          tags: "Weddings, Guides",
          image: find.picture("roses"),
        },
        block("text", {
          body: "<p>Most first orders are too small by a third. These are the counts that we give over the phone.</p><h2>The rough numbers</h2><ul><li><strong>Bridal bouquet:</strong> 25 to 35 stems</li><li><strong>Each attendant:</strong> 12 to 18</li><li><strong>Low centerpiece:</strong> 15 to 20, and half as much foliage</li><li><strong>Arch:</strong> 150 and up</li></ul><p>Then add one bunch in ten for breakage. Rounding up often reaches the next price, so check the ladder before you round down.</p>",
        }),
        block("productGrid", { heading: "Roses for the day", category: find.category("roses"), count: 4 }),
        block("section", { section }),
      ),
    },
    {
      title: "Opening a peony on time",
      daysAgo: 12,
      content: document(
        {
          description:
            "They arrive as hard as marbles. Here is how to have them full on Saturday, and not on Thursday.",
          author: "Tom Fern",
          tags: "Flower care, Weddings",
          image: find.picture("coral-charm-peony"),
        },
        block("text", {
          body: "<p>Squeeze a bud gently. If it feels like a marshmallow, it is a day from opening. If it feels like a marble, allow three.</p><h2>To hurry them</h2><p>Rinse the sap from the buds, cut the stems short, and stand them in warm water in a bright room.</p><h2>To hold them back</h2><p>Wrap them dry in paper and lay them in a refrigerator, away from fruit. They will wait a week.</p>",
        }),
        block("featuredProduct", {
          product: find.product("sarah-bernhardt-peony"),
          eyebrow: "The classic",
          text: "Shipped in soft bud, so that it opens with you.",
        }),
      ),
    },
    {
      title: "Five things to do when the box arrives",
      daysAgo: 3,
      content: document(
        {
          description: "Ten minutes at the sink adds days in the vase.",
          author: "Nora Fern",
          tags: "Flower care",
          image: find.picture("dutch-tulip"),
        },
        block("text", {
          body: "<p>Flowers travel thirsty. Before anything else:</p><ol><li>Scrub your buckets. Bacteria kill more flowers than heat does.</li><li>Cut an inch from every stem, with something sharp.</li><li>Strip any leaf that would sit under water.</li><li>Leave the paper on tulips for the first two hours, so that they drink standing straight.</li><li>Rest everything somewhere cool overnight.</li></ol>",
        }),
        block("productGrid", { heading: "Tools for the job", category: find.category("vases"), count: 4 }),
      ),
    },
  ];
}
