// The script of a report page.
import { element } from "@np/build/element";
import { formatNumber } from "@np/core/options";
import { rangeOf } from "../picture/colours.js";
import type { ReportData } from "../report/data.js";
import { showHistories } from "./charts.js";
import { bodyScreen, curveScreen } from "./screens.js";

const FRAME_MILLISECONDS = 140;

function showPlayer(parent: HTMLElement, data: ReportData): void {
  const { frames, fields } = data;
  const last = String(frames.length - 1);
  const field = element(
    "select",
    { ariaLabel: "Field" },
    ...fields.map((name) => new Option(name, name, false, name === data.field)),
  );
  const scale = element(
    "select",
    { ariaLabel: "Scale" },
    new Option("scale of the run"),
    new Option("scale of the frame"),
  );
  // A field that has mostly faded would open as a blank.
  const ranges = frames.map((frame) =>
    "curves" in frame ? rangeOf(frame.curves[data.field].y) : frame.layers[data.field].range,
  );
  const [whole, final] = [ranges.flat(), ranges[ranges.length - 1]].map(rangeOf);
  if (3 * (final[1] - final[0]) < whole[1] - whole[0]) scale.selectedIndex = 1;
  const play = element("button", {}, "Play");
  const slider = element("input", {
    type: "range",
    ariaLabel: "Frame",
    min: "0",
    max: last,
    value: last,
  });
  const clock = element("output");
  parent.append(
    element(
      "div",
      { className: "controls" },
      field,
      ...(frames.length > 1 ? [scale, play, slider, clock] : []),
    ),
  );
  const screen = ("curves" in frames[0] ? curveScreen : bodyScreen)(parent, data);

  const show = (): void => {
    const frame = slider.valueAsNumber;
    clock.value = `t = ${formatNumber(frames[frame].time)}`;
    void screen(frame, field.value, scale.selectedIndex ? [frame] : [...frames.keys()]);
  };
  let timer = 0;
  const advance = (): void => {
    slider.valueAsNumber = (slider.valueAsNumber + 1) % frames.length;
    show();
  };
  play.onclick = () => {
    clearInterval(timer);
    timer = timer ? 0 : window.setInterval(advance, FRAME_MILLISECONDS);
    play.textContent = timer ? "Pause" : "Play";
  };
  field.oninput = scale.oninput = slider.oninput = show;
  show();
}

const [player, charts, json] = ["player", "charts", "data"].map((id) =>
  document.getElementById(id),
);
const data = JSON.parse(json?.textContent ?? "") as ReportData;
if (player && data.frames.length) showPlayer(player, data);
if (charts) showHistories(charts, data);
