// The tests of vite.test.ts again, on the oldest Vite that the manual claims.
process.env.TESTED_VITE = "test/oldest/node_modules/vite";
await import("./vite.test.ts");
