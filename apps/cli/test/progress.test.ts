import { afterEach, expect, test, vi } from "vitest";
import { showProgress } from "../src/progress.js";

afterEach(() => vi.useRealTimers());

/** What is written during four steps of three seconds each. */
function written(terminal) {
  vi.useFakeTimers();
  const texts = [];
  const { show, stop } = showProgress({ ...terminal, write: (text) => texts.push(text) });
  for (let steps = 0; steps <= 4; steps++, vi.advanceTimersByTime(3000)) {
    show({ time: steps / 2, steps, progress: steps / 4 });
  }
  stop();
  return texts;
}

test("without a terminal there are a few plain lines", () => {
  expect(written({})).toEqual(["50%, 6 s left, t = 1, step 2\n", "100%, t = 2, step 4\n"]);
});

test("on a terminal the bar fits its line, and is wiped at the end", () => {
  const texts = written({ isTTY: true, columns: 41 });
  expect(texts[1]).toBe(`\r\x1b[K${"█".repeat(6)}${"░".repeat(18)} 25%, 9 s left`);
  expect(texts.at(-1)).toBe("\r\x1b[K");
});
