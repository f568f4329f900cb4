import { render } from "./generated/Home/Index.view.js";

const shop = {
  name: "Tea & Biscuits",
  products: [
    { name: "Earl Grey", price: 4.5, inStock: true },
    { name: "Shortbread <family size>", price: 6, inStock: false },
  ],
};

process.stdout.write(render(shop));
