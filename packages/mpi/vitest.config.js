export { default } from "@np/build/vitest";
