import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { defineComponent, h, onMounted, onUnmounted, ref } from "vue";
import "./style.css";

/** The playground is loaded only by its own page, and only in a browser. */
const Playground = defineComponent(() => {
  const holder = ref<HTMLElement>();
  let close: (() => void) | undefined;
  onMounted(async () => {
    const { mountPlayground } = await import("../playground/page.js");
    if (holder.value) close = mountPlayground(holder.value);
  });
  onUnmounted(() => close?.());
  return () => h("div", { ref: holder, class: "playground" });
});

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) => void app.component("Playground", Playground),
} satisfies Theme;
