#!/usr/bin/env node
// Starts lcats, for Neovim and for a shell. An old Node must be able to parse this file, to be told that it is too old.
const OLDEST_NODE = 20;
const FAILURE = 2;

function fail(message) {
  process.stderr.write(`lcats: ${message}\n`);
  process.exitCode = FAILURE;
}

function launch() {
  if (Number.parseInt(process.versions.node, 10) < OLDEST_NODE) {
    return fail(`Node ${OLDEST_NODE} or later is needed, but ${process.execPath} is ${process.versions.node}.`);
  }
  const { isBuilt, loadBundle } = require("./bundles.cjs");
  if (isBuilt()) return loadBundle("main.cjs");
  fail(`The program has not been built. Run \`npm ci\` in ${require("node:path").resolve(__dirname, "../..")}.`);
}

launch();
