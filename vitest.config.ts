import { defineConfig } from "vitest/config";

/** These start the built program; the others run without a build. */
const bundleTests = ["tests/{cases,cli,lsp,neovim}/**/*.test.ts", "src/hooks/**/*.test.ts"];

export default defineConfig({
  plugins: [
    {
      // The bundler embeds definition files as text; tests need the same.
      name: "lua-as-text",
      transform: (text, id) => (id.endsWith(".lua") ? `export default ${JSON.stringify(text)};` : undefined),
    },
  ],
  test: {
    isolate: false,
    // Vitest would leave one of two cores idle.
    maxWorkers: "100%",
    testTimeout: 60_000,
    projects: [
      { extends: true, test: { name: "source", include: ["{src,tests,bench}/**/*.test.ts"], exclude: bundleTests } },
      { extends: true, test: { name: "bundle", include: bundleTests, globalSetup: "tests/support/global-setup.ts" } },
    ],
  },
});
