// A lesson's problems to try, and its things to play with.
import { actions, button } from "./page.js";
import { deal } from "./path.js";
import { PLAYTHINGS } from "./lesson-widgets.js";
import { exerciseOf, problemAt } from "./pools.js";
import { loading, problemView } from "./problem.js";
import { change, noteShown, progress, recordTry } from "./progress.js";

/** The first problem comes with the page. An exercise that is not on this site has only that. */
function attempt(node, id, onTried) {
  const { exercise: name, problem: first } = JSON.parse(node.dataset.attempt);
  const [exercise, heading] = [exerciseOf(name), node.firstElementChild];

  const another = () =>
    loading(node, async () => {
      const place = await deal(exercise);
      show(place, await problemAt(place)).focus();
    });

  function show(place, problem) {
    const view = problemView(problem, {
      id,
      onDone: () => exercise && another(),
      onOutcome(isClean, mistake) {
        onTried();
        if (!exercise) return;
        noteShown(place);
        recordTry(place, isClean, mistake);
      },
    });
    const more = exercise ? actions(button("site.another", another)) : "";
    node.replaceChildren(heading, view.node, more);
    return view;
  }

  show({ exercise, index: 0 }, first);
}

export function lesson(topic, onTried) {
  change({ read: [...new Set([...progress().read, topic])] });
  document.querySelectorAll("[data-attempt]").forEach((node, at) =>
    attempt(node, `try-${at}-`, onTried)
  );
  for (const node of document.querySelectorAll("[data-plaything]")) {
    PLAYTHINGS[node.dataset.plaything](node, JSON.parse(node.dataset.values));
  }
}
