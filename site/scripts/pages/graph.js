// Lines that a student lays on a graph, by finger, mouse or arrow keys. See figures/plots.py.
import { language } from "../tables.js";
import { actions, button, element, say } from "./page.js";

const MOST_LINES = 3;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const STEPS = 250; // of an arrow key, along an axis

const within = (share) => Math.min(Math.max(share, 0), 1);

/** As finely as the axis can be read. */
function written(value, [low, high]) {
  const places = Math.max(-Math.floor(Math.log10((high - low) / 100)), 0);
  return value.toFixed(places).replace(".", language.decimal_mark).replace("-", "−");
}

/** Its two ends are in shares of the axes. */
function movableLine(sheet, plot, number, showsSlope) {
  const [left, top, right, bottom] = plot.frame; // in per cent of the drawing
  const ends = [[0.15, 0.65 - 0.15 * number], [0.85, 0.65 - 0.15 * number]];
  const paper = element("div", {
    class: "ss-line",
    html: '<svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true"><line/></svg>',
    style: `inset: ${top}% ${100 - right}% ${100 - bottom}% ${left}%`,
    "data-line": number,
  });
  const told = element("p", { class: "ss-note", role: "status", "data-line": number });
  const valueOf = (share, [low, high]) => low + share * (high - low);
  const pointOf = ([x, y]) => [valueOf(x, plot.x), valueOf(y, plot.y)];

  function describe() {
    const [[x1, y1], [x2, y2]] = ends.map(pointOf);
    const point = (x, y) => `(${written(x, plot.x)}; ${written(y, plot.y)})`;
    const said = [say("site.line-through", { number, one: point(x1, y1), other: point(x2, y2) })];
    const slope = (y2 - y1) / (x2 - x1);
    const isMet = ([x, y, dx, dy]) =>
      Math.abs(y1 + slope * (x - x1) - y) <= dy + Math.abs(slope) * dx;
    if (plot.bars.length) {
      const count = plot.bars.filter(isMet).length;
      said.push(say("site.line-meets", { count, total: plot.bars.length }));
    }
    if (showsSlope && Number.isFinite(slope)) {
      const value = slope.toPrecision(3).replace(".", language.decimal_mark);
      said.push(say("site.line-slope", { value }));
    }
    told.textContent = said.join(" ");
  }

  function draw() {
    const [[x1, y1], [x2, y2]] = ends;
    const far = 2 / (Math.hypot(x2 - x1, y2 - y1) || 1);
    const [dx, dy] = [far * (x2 - x1), far * (y2 - y1)];
    const places = { x1: x1 - dx, y1: 1 - y1 + dy, x2: x1 + dx, y2: 1 - y1 - dy };
    for (const pair of Object.entries(places)) paper.querySelector("line").setAttribute(...pair);
    handles.forEach((handle, at) =>
      Object.assign(handle.style, {
        left: `${100 * ends[at][0]}%`,
        bottom: `${100 * ends[at][1]}%`,
      })
    );
    describe();
  }

  const handles = ends.map((end, at) => {
    let held = null;
    function move(x, y) {
      end.splice(0, 2, within(x), within(y));
      draw();
    }
    return element("button", {
      type: "button",
      class: "ss-handle",
      "aria-label": say("site.line-handle", { number, end: at + 1 }),
      onpointerdown(event) {
        event.target.setPointerCapture(event.pointerId);
        held = { x: event.clientX, y: event.clientY, from: [...end] };
      },
      onpointermove({ clientX, clientY }) {
        if (!held) return;
        const { width, height } = paper.getBoundingClientRect();
        move(held.from[0] + (clientX - held.x) / width, held.from[1] - (clientY - held.y) / height);
      },
      onlostpointercapture: () => (held = null),
      onkeydown(event) {
        if (!Object.hasOwn(ARROWS, event.key)) return;
        event.preventDefault();
        const [dx, dy] = ARROWS[event.key].map((each) => each * (event.shiftKey ? 10 : 1) / STEPS);
        move(end[0] + dx, end[1] + dy);
      },
    });
  });
  paper.append(...handles);
  sheet.append(paper);
  draw();
  return { told, focus: () => handles[0].focus({ preventScroll: true }) };
}

/** Each graph below `node` gets a button that adds a line. A lesson's starts with two. */
export function makeDrawable(node, isLesson = false) {
  for (const svg of node.querySelectorAll("svg[data-plot]")) {
    const [figure, plot] = [svg.parentElement, JSON.parse(svg.dataset.plot)];
    const sheet = element("div", { class: "ss-sheet", style: figure.getAttribute("style") });
    const readings = element("div");
    const addLine = () => {
      const line = movableLine(sheet, plot, readings.children.length + 1, isLesson);
      readings.append(line.told);
      add.hidden = isLesson || readings.children.length === MOST_LINES;
      how.hidden = false;
      return line;
    };
    const add = button("site.add-line", () => addLine().focus());
    const how = element("p", { class: "ss-note", hidden: true }, say("site.line-how"));
    figure.replaceWith(element("div", { class: "ss-graph" }, sheet, readings, how, actions(add)));
    sheet.append(figure);
    if (isLesson) [1, 2].forEach(addLine);
  }
}
