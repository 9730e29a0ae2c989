/** A browser has WebGPU or not, and nothing can be added. */
export function provideWebGpu(): Promise<string> {
  return Promise.resolve("this browser gives no access to a card");
}
