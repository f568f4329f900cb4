export interface Product {
  name: string;
  price: number;
  inStock: boolean;
}

export interface Shop {
  name: string;
  products: Product[];
}
