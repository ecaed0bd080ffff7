// The front page: what the student is studying, the next step, and their progress.
import { download } from "../../desk/scripts/shared/download.js";
import { actions, button, element, say } from "./page.js";
import { masteryBar, nextStep, nextStepLink } from "./path.js";
import { addressOf, bank, topicOf } from "./pools.js";
import { levelFilter } from "./practice.js";
import {
  change,
  course,
  forgetAll,
  isFinished,
  progress,
  setAside,
  suitable,
  takeIn,
} from "./progress.js";

function courseChoice(onChosen) {
  const card = ({ id, level }) =>
    element(
      "button",
      {
        type: "button",
        class: "ss-course",
        "data-course": id,
        onclick() {
          change({ course: id, level });
          onChosen();
        },
      },
      element("strong", {}, say(`site.course-${id}`)),
      element("span", { class: "ss-note" }, say(`site.course-${id}-about`)),
    );
  const placement = { class: "ss-button", href: addressOf("placement.html") };
  return [
    element("div", { class: "ss-topics" }, ...bank.courses.map(card)),
    bank.placement.kinds.length ? actions(element("a", placement, say("site.not-sure"))) : "",
  ];
}

function pathView(redraw) {
  const { topic } = nextStep();
  const skip = () => {
    setAside(topic.id);
    redraw();
  };
  const stop = (id) =>
    element(
      "li",
      { "aria-current": id === topic?.id && "step" },
      element("a", { href: addressOf(`practice/${topicOf(id).file}.html`) }, topicOf(id).title),
      isFinished(id) && element("span", { role: "img", "aria-label": say("site.finished") }, " ✓"),
      element("div", { class: "ss-note" }, masteryBar(id)),
    );
  return [
    element(
      "div",
      { class: "ss-onward" },
      element("h2", {}, say("site.next-step")),
      actions(nextStepLink(), topic && button("site.skip-topic", skip)),
    ),
    element("h2", {}, say(`site.course-${course().id}`)),
    element("ol", { class: "ss-path" }, ...course().topics.map(stop)),
    element(
      "details",
      {},
      element("summary", {}, say("site.change-course")),
      ...courseChoice(redraw),
    ),
  ];
}

function keepingControls(redraw) {
  const told = document.querySelector("#told");
  async function chosen({ target }) {
    const isTaken = await target.files[0].text().then(JSON.parse).then(takeIn).catch(() => false);
    told.textContent = say(isTaken ? "site.progress-opened" : "site.not-progress");
    redraw();
  }
  function reset() {
    if (confirm(say("site.reset-sure"))) forgetAll();
    redraw();
  }
  const fileName = `${say("site.progress-file")}.json`;
  const save = () => download(fileName, JSON.stringify(progress()), "application/json");
  const picker = element("input", { type: "file", hidden: true, onchange: chosen });
  return [
    levelFilter(redraw),
    button("site.save-progress", save),
    button("site.open-progress", () => picker.click()),
    picker,
    button("site.reset", reset, { id: "reset" }),
  ];
}

export function home(root) {
  function draw() {
    const chosen = () => {
      draw();
      root.querySelector("#step").focus();
    };
    const question = () => [element("h2", {}, say("site.studying")), ...courseChoice(chosen)];
    if (bank.courses.length) root.replaceChildren(...(course() ? pathView(chosen) : question()));
    document.querySelector("#keeping").replaceChildren(...keepingControls(draw));
    for (const card of document.querySelectorAll("[data-topic]")) {
      card.hidden = !suitable().some((each) => each.topic === card.dataset.topic);
      card.querySelector(".ss-note").replaceChildren(masteryBar(card.dataset.topic));
    }
  }
  addEventListener("pageshow", ({ persisted }) => persisted && draw());
  draw();
}
