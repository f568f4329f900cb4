export const euros = new Intl.NumberFormat("en-IE", { style: "currency", currency: "EUR" }).format;
