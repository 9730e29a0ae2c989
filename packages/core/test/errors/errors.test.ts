import { expect, test } from "vitest";
import { InputError, SolveError } from "../../src/index.js";

test("an InputError leads with its path, and keeps the parts", () => {
  const path = ["boundary", 0, "region"];
  expect(new InputError("is empty", path)).toMatchObject({
    name: "InputError",
    message: "boundary[0].region: is empty",
    reason: "is empty",
    path,
  });
  expect(new InputError("is empty").message).toBe("is empty");
});

test("a SolveError gives the time and the residual where they are known, even if zero", () => {
  const error = new SolveError("stalled", { time: 0, residual: 1.23456e-5, retryable: true });
  expect(error.message).toBe("at t = 0: stalled (residual 1.235e-5)");
  expect(error.retryable).toBe(true);
  expect(new SolveError("stalled")).toMatchObject({ message: "stalled", retryable: false });
});
