import { z } from "zod";

export const CUPS = ["Small", "Large", "Pot"];

// A form posts text, so the schema converts what is not. Its titles and limits also reach the page.
export const Order = z.object({
  Name: z.string().trim().min(2, "Tell us your name.").max(40).meta({ title: "Your name" }),
  Email: z.email("This is not an e-mail address."),
  Cup: z.enum(CUPS, "Pick a cup."),
  Qty: z.coerce
    .number("Enter a number.")
    .int()
    .min(1, "Order at least one.")
    .max(12, "We can carry twelve at most.")
    .meta({ title: "How many" }),
  Gift: z.stringbool().meta({ title: "Wrap it as a gift" }),
});
