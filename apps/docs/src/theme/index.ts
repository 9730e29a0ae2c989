import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { defineComponent, h, onMounted, onUnmounted, ref, type Component } from "vue";
import "./controls.css";
import "./style.css";

/** A part of a page that computes. It is loaded only by that page, and only in a browser. */
function tool(
  name: string,
  load: () => Promise<{ mount(root: HTMLElement): () => void }>,
): Component {
  return defineComponent(() => {
    const holder = ref<HTMLElement>();
    let close: (() => void) | undefined;
    onMounted(async () => {
      const { mount } = await load();
      if (holder.value) close = mount(holder.value);
    });
    onUnmounted(() => close?.());
    return () => h("div", { ref: holder, class: ["controls", name] });
  });
}

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component(
      "Playground",
      tool("playground", () => import("../playground/page.js")),
    );
    app.component(
      "Benchmark",
      tool("benchmark", () => import("../benchmark/page.js")),
    );
  },
} satisfies Theme;
