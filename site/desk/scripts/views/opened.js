// @ts-check
// What opening a file added and what it left, with the choices that this leaves to the teacher.
import { Action } from "../controls.js";
import { titleOf } from "../draft.js";
import { baseName } from "../files.js";
import { html } from "../html.js";
import { opened } from "../opening.js";
import { newId } from "../records.js";
import { announce, read, write } from "../storage.js";
import { DESK, partsOf } from "../store/entries.js";
import { entryAt } from "../store/ledger.js";
import { undoable } from "../undo.js";
import { say } from "../words.js";

/** @import { Entry } from "../store/types.d.ts" */
/** @import { Exercise, Merged, Outcome } from "../types.d.ts" */

const MOST_NAMED = 12; // of the things that were left, so that the list stays a few lines

/**
 * Return the student and the question, or the class or the like, that an entry is about.
 * @param {Entry} entry
 */
function subjectOf(entry) {
  const [family, kind, name, , question] = partsOf(entry.key);
  if (family === "assignment") return say("keeping.quiz-name");
  if (entry.owner === DESK) {
    const record = Object(entry.value ?? entryAt(entry)?.value);
    if (family === "exercise") return titleOf(record);
    return record.name || say("keeping.subject-setting");
  }
  if (family === "page" || kind === "owner") return say("keeping.subject-page");
  if (kind === "questions") return say("keeping.subject-question", { question: name });
  if (question) return say("keeping.subject-answer", { name, question });
  return ["excused", "papers", "names"].includes(kind) ? name : say("keeping.subject-setting");
}

/** @param {Merged} merged */
function leftSubjects({ left, leftFiles }) {
  const subjects = [...new Set([...left.map(subjectOf), ...leftFiles.map(baseName)])];
  return subjects.slice(0, MOST_NAMED).join("; ") + (subjects.length > MOST_NAMED ? "; …" : "");
}

/** @param {Merged} merged */
function hasNews({ papers, differing, added, newer, left, leftFiles }) {
  return papers + differing.length + added + newer + left.length + leftFiles.length > 0;
}

/** @param {{merged: Merged}} properties */
function MergedRow({ merged }) {
  const { papers, differing, added, newer } = merged;
  const count = merged.left.length + merged.leftFiles.length;
  const name = merged.title || say("keeping.classes-and-settings");
  const sentences = [
    papers && say("keeping.added-papers", { count: papers }),
    added && say("keeping.added-decisions", { count: added }),
    newer && say("keeping.took-newer", { count: newer }),
    count && say("keeping.left", { count, subjects: leftSubjects(merged) }),
    differing.length && say("keeping.left-adaptations", { names: differing.join("; ") }),
  ];

  async function takeLeft() {
    await undoable(say("keeping.took-left", { name }), merged.takeLeft);
    Object.assign(merged, { left: [], leftFiles: [] });
    announce();
  }

  return html`
    <li>
      <span>
        ${name}
        <small>${sentences.filter(Boolean).join(" ")}</small>
      </span>
      ${count > 0 &&
      html`
        <${Action} work=${takeLeft}>${say("keeping.take-left")}<//>
      `}
    </li>
  `;
}

/** @param {{quiz: Outcome["deleted"][number]}} properties */
function DeletedRow({ quiz }) {
  if (read("assignment", quiz.id)) return null;
  return html`
    <li>
      <span>
        ${quiz.title}
        <small>${say("keeping.was-deleted")}</small>
      </span>
      <${Action} work=${quiz.bringBack}>${say("keeping.bring-back")}<//>
    </li>
  `;
}

/** @param {Exercise} exercise */
function linesOf({ isTextStale, data, text }) {
  return (isTextStale ? JSON.stringify(data, null, 1) : text).trimEnd().split("\n");
}

/**
 * Shows one version of an exercise, and marks the lines that the other lacks.
 * @param {{heading: string, exercise: Exercise, other: Exercise}} properties
 */
function ExerciseVersion({ heading, exercise, other }) {
  const otherLines = linesOf(other);
  const lines = linesOf(exercise).map(
    (line) => html`
      <span class=${otherLines.includes(line) ? "" : "differs"}>${line}</span>
    `,
  );
  return html`
    <div>
      <b>${heading}</b>
      <pre>${lines}</pre>
    </div>
  `;
}

/** @param {{theirs: Exercise, outcome: Outcome}} properties */
function ExerciseChoice({ theirs, outcome }) {
  const ours = read("exercise", theirs.id) ?? theirs;
  const name = titleOf(ours);

  function settle() {
    outcome.exercises = outcome.exercises.filter((other) => other !== theirs);
    announce();
  }

  /** @param {string} id */
  async function takeAs(id) {
    const exercise = { ...theirs, id, edits: (ours.edits ?? 0) + 1 };
    await undoable(say("keeping.took-left", { name }), () => write("exercise", id, exercise));
    settle();
  }

  return html`
    <li>
      <span>
        ${name}
        <small>${say("keeping.two-versions")}</small>
      </span>
      <button onClick=${settle}>${say("keeping.keep-mine")}</button>
      <${Action} work=${() => takeAs(theirs.id)}>${say("keeping.take-left")}<//>
      <${Action} work=${() => takeAs(newId())}>${say("keeping.keep-both")}<//>
      <div class="halves">
        <${ExerciseVersion}
          heading=${say("keeping.version-here")}
          exercise=${ours}
          other=${theirs}
        />
        <${ExerciseVersion}
          heading=${say("keeping.version-in-file")}
          exercise=${theirs}
          other=${ours}
        />
      </div>
    </li>
  `;
}

function close() {
  opened.last = null;
  announce();
}

/**
 * Return the sentences about what was added whole, or that nothing was new.
 * @param {Outcome} outcome
 */
function summaryOf({ added, merged, keptApart, deleted, exercises }) {
  const counts = Object.entries(added).filter(([, count]) => count);
  const things = counts.map(([kind, count]) => say(`keeping.count-${kind}`, { count }));
  const sentences = keptApart.map((name) => say("keeping.kept-apart", { name }));
  if (things.length) sentences.unshift(say("keeping.added", { things: things.join(", ") }));
  const hasRows = merged.some(hasNews) || deleted.length + exercises.length > 0;
  return sentences.length || hasRows ? sentences.join(" ") : say("keeping.nothing-new");
}

/** Shows what the last file brought, until the teacher closes it. */
export function OpenedCard() {
  if (!opened.last) return null;
  const { outcome, journal, address } = opened.last;
  // Once the teacher has gone on working, undoing could take that work with it.
  const canUndo = address === location.hash;
  if (!canUndo) opened.last.address = "moved on";
  return html`
    <section class="card opened" aria-label=${say("keeping.opened")}>
      <div class="heading">
        <h2>${say("keeping.opened")}</h2>
        <div class="buttons">
          ${canUndo &&
          html`
            <${Action} style="quiet" work=${() => journal.takeBack().then(close)}>
              ${say("keeping.undo-opening")}
            <//>
          `}
          <button onClick=${close}>${say("close")}</button>
        </div>
      </div>
      <p role="status">${summaryOf(outcome)}</p>
      <ul class="list">
        ${outcome.merged.filter(hasNews).map(
          (merged) => html`
            <${MergedRow} key=${merged.id} merged=${merged} />
          `,
        )}
        ${outcome.deleted.map(
          (quiz) => html`
            <${DeletedRow} key=${quiz.id} quiz=${quiz} />
          `,
        )}
        ${outcome.exercises.map(
          (theirs) => html`
            <${ExerciseChoice} key=${theirs.id} theirs=${theirs} outcome=${outcome} />
          `,
        )}
      </ul>
    </section>
  `;
}
