import fc from "fast-check";
import { expect, test } from "vitest";
import { type Question, Solver } from "./solver.ts";

/** A solver for one question about numbers, which counts how often each is computed. */
function solverOf(compute: (ask: (key: number) => string, key: number) => string, isCyclic = true) {
  const solver = new Solver(undefined);
  const store = new Map();
  const computed: number[] = [];
  const question: Question<undefined, number, string> = {
    compute(_, key) {
      computed.push(key);
      return compute(ask, key);
    },
    fallback: "?",
    cycle: isCyclic ? { seed: "", same: Object.is } : undefined,
    rank: (_, key) => String(key).padStart(6, "0"),
  };
  const ask = (key: number): string => solver.ask(question, store, key);
  return { ask, computed };
}

const distinct = (letters: string) => [...new Set(letters)].join("");

test("an answer is computed once", () => {
  const { ask, computed } = solverOf((ask, key) => (key === 0 ? "a" : ask(key - 1) + ask(key - 1)));
  expect([ask(3), ask(2)]).toEqual(["aaaaaaaa", "aaaa"]);
  expect(computed).toEqual([3, 2, 1, 0]);
});

test("a cycle grows to its fixed point", () => {
  const { ask } = solverOf((ask, key) => [...distinct(key + ask((key + 1) % 3))].sort().join(""));
  expect([ask(1), ask(0), ask(2)]).toEqual(["012", "012", "012"]);
});

test("a cycle that grows without end is given up", () => {
  const { ask } = solverOf((ask) => `${ask(0)}x`);
  expect(ask(0)).toBe("?x");
});

test("a chain far deeper than the stack is answered", () => {
  const { ask } = solverOf((ask, key) => (key === 0 ? "end" : ask(key - 1)), false);
  expect(ask(50_000)).toBe("end");
});

test("an exception leaves no half answer behind", () => {
  let fails = true;
  const { ask } = solverOf((ask, key) => {
    const other = ask(1 - key);
    if (key === 0 && fails) throw new Error("broken");
    return distinct(key + other);
  });
  expect(() => ask(0)).toThrow("broken");
  fails = false;
  expect(ask(1)).toBe("10");
});

test("the answers, down to their order, do not depend on which question came first", () => {
  const keys = [0, 1, 2, 3, 4, 5];
  const graphs = fc.array(fc.subarray(keys, { maxLength: 3 }), { minLength: keys.length, maxLength: keys.length });
  const property = fc.property(graphs, fc.shuffledSubarray(keys), (edges, earlier) => {
    const answersAfter = (asked: number[]) => {
      const { ask } = solverOf((ask, key) => distinct(edges[key].map((next) => ask(next)).join("") + key));
      for (const key of asked) ask(key);
      return keys.map((key) => ask(key));
    };
    expect(answersAfter(earlier)).toEqual(answersAfter([]));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
