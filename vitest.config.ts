import { defineConfig } from "vitest/config";

export default defineConfig({
  plugins: [
    {
      // The bundler embeds definition files as text; tests need the same.
      name: "lua-as-text",
      transform: (text, id) => (id.endsWith(".lua") ? `export default ${JSON.stringify(text)};` : undefined),
    },
  ],
  test: {
    include: ["src/**/*.test.ts", "tests/**/*.test.ts"],
    isolate: false,
    testTimeout: 60_000,
  },
});
