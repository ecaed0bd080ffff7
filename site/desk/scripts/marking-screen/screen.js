// @ts-check
// The marking screen: a bar, and a card for each answer of one group. Marking paper, settling
// doubtful answers and changing a mark are this one component, each with its own `AnswerSource`.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { html } from "../html.js";
import { AnswerCard } from "./card.js";
import { answerKey } from "./identity.js";
import { KeysHelp } from "./keys-help.js";
import { screenCommand } from "./keys.js";
import { useWords } from "./markup.js";
import { PreviousTotal, TotalToWrite } from "./totals.js";
import { cardsIn, focusCard, isWholeOnScreen, keepClearOfBar, scrollToStart } from "./viewport.js";
import { isEdited } from "./written-box.js";

/** @import { ComponentChildren } from "preact" */
/** @import { Answer, AnswerId, AnswerSource, Decided, Decision, Group } from "./types.d.ts" */

/**
 * Return the index of the group that has this answer, or -1.
 * @param {Group[]} groups
 * @param {AnswerId | undefined} wanted
 */
function groupWith(groups, wanted) {
  if (!wanted) return -1;
  return groups.findIndex((group) =>
    group.answers.some((id) => answerKey(id) === answerKey(wanted)),
  );
}

/**
 * Return the index of the first group that needs the teacher, or else 0.
 * @param {AnswerSource} source
 */
function firstOpenGroup(source) {
  const index = source.groups.findIndex((group) => group.answers.some(source.isOpen));
  return Math.max(index, 0);
}

/**
 * Tell whether the teacher reads these answers from the pile of paper, and not from the screen.
 * @param {AnswerSource} source
 * @param {Answer[]} answers
 */
function isReadFromPile(source, answers) {
  return source.groupedBy === "student" && !answers.some((answer) => answer.writing);
}

/**
 * Let the teacher choose the group, and tick those that are done.
 * @param {{source: AnswerSource, chosen: number, onChoose: (index: number) => void}} properties
 */
function GroupChoice({ source, chosen, onChoose }) {
  const { say } = useWords();
  const options = source.groups.map((group, index) => {
    const tick = group.answers.some(source.isOpen) ? "" : " ✓";
    return html`
      <option value=${index}>${group.name}${tick}</option>
    `;
  });
  /** @param {{currentTarget: HTMLSelectElement}} event */
  const choose = (event) => onChoose(Number(event.currentTarget.value));
  return html`
    <select aria-label=${say(`report.${source.groupedBy}`)} value=${chosen} onChange=${choose}>
      ${options}
    </select>
  `;
}

/**
 * @typedef {object} ScreenProperties
 * @property {AnswerSource} source
 * @property {AnswerId} [startAt] The answer to begin with, if not the first that is open.
 * @property {ComponentChildren} [lead] What the bar has before its own controls.
 * @property {ComponentChildren} [tools] What it has after them.
 * @property {ComponentChildren} [children] What stands above the cards.
 * @property {() => void} [onEnd] Called when the teacher goes on from the last answer.
 */

/**
 * Show the answers of a source, and take the teacher's decisions on them.
 * @param {ScreenProperties} properties
 */
export function MarkingScreen({ source, startAt, lead, tools, children, onEnd }) {
  const { say } = useWords();
  const root = useRef(/** @type {HTMLElement | null} */ (null));
  const [place, setPlace] = useState(() => {
    const start = groupWith(source.groups, startAt);
    const group = start < 0 ? firstOpenGroup(source) : start;
    return { group, focus: startAt, hasGoneOn: false };
  });
  const groupIndex = Math.min(place.group, source.groups.length - 1);
  const ids = source.groups[groupIndex]?.answers ?? [];
  const answers = ids.map(source.describe);

  /**
   * @param {number} group
   * @param {AnswerId} [focus]
   */
  const goTo = (group, focus) => setPlace({ group, focus, hasGoneOn: false });

  /**
   * Open the next group or the one before, if there is one.
   * @param {1 | -1} step
   */
  function leaveGroup(step) {
    const group = groupIndex + step;
    if (source.groups[group]) setPlace({ group, focus: undefined, hasGoneOn: step > 0 });
    else if (step > 0) onEnd?.();
  }

  /**
   * @param {number} index
   * @param {1 | -1} step
   */
  function moveFrom(index, step) {
    if (ids[index + step]) focusCard(root.current, index + step);
    else leaveGroup(step);
  }

  /** Take the offer for each open answer that the teacher can have seen, and go on to the rest. */
  function confirmRest() {
    // Leaving a box keeps what was typed into it, so the answers are asked for again after that.
    const focused = /** @type {HTMLElement | null} */ (document.activeElement);
    focused?.blur();
    const current = ids.map(source.describe);
    const cards = cardsIn(root.current);
    /** @type {Decided[]} */
    const decisions = [];
    current.forEach((answer, index) => {
      const isShown = Boolean(answer.writing) || answer.written === undefined;
      const isSeen =
        isReadFromPile(source, current) || (isShown && isWholeOnScreen(root.current, cards[index]));
      if (answer.isOpen && answer.offer && isSeen) {
        decisions.push({ id: ids[index], decision: { kind: answer.offer } });
      }
    });
    if (decisions.length) source.decide(decisions);
    const next = ids.findIndex(source.isOpen);
    if (next >= 0) return focusCard(root.current, next, "start");
    focused?.focus({ preventScroll: true });
    leaveGroup(1);
  }

  function undo() {
    const changed = source.undo();
    const group = groupWith(source.groups, changed);
    goTo(group < 0 ? groupIndex : group, changed);
  }

  /** @param {KeyboardEvent} event */
  function pressed(event) {
    if (root.current?.querySelector("dialog")) return;
    const command = screenCommand(event);
    const hasOwnUndo = isEdited(event.target); // as text has that is not kept yet
    if (command === "rest" && ids.length) confirmRest();
    else if (command === "undo" && !hasOwnUndo) undo();
    else return;
    event.preventDefault();
  }

  // These are layout effects, so that the next key of a quick typist finds everything in place.
  useLayoutEffect(() => {
    addEventListener("keydown", pressed);
    return () => removeEventListener("keydown", pressed);
  });
  useLayoutEffect(() => keepClearOfBar(root.current));
  useLayoutEffect(() => {
    const wanted = place.focus && answerKey(place.focus);
    let index = ids.findIndex((id) => answerKey(id) === wanted);
    if (index < 0) index = Math.max(ids.findIndex(source.isOpen), 0);
    const hasWriting = answers.some((answer) => answer.writing);
    scrollToStart(root.current, hasWriting);
    focusCard(root.current, index);
  }, [place]);

  const everyAnswer = source.groups.flatMap((group) => group.answers);
  const openCount = everyAnswer.filter(source.isOpen).length;
  const isAlone = everyAnswer.length === 1 && Boolean(onEnd);
  const progress = say(openCount ? "scanning.left" : "scanning.all-marked", { count: openCount });
  const groupControls = html`
    <${GroupChoice} source=${source} chosen=${groupIndex} onChoose=${goTo} />
    <button type="button" id="rest" onClick=${confirmRest}>
      ${say(source.groupedBy === "student" ? "scanning.rest-as-key" : "scanning.screen-right")}
    </button>
  `;
  const showsTotal = source.groupedBy === "student" && source.totalOf && ids.length > 0;
  const totalToWrite = html`
    <${TotalToWrite} source=${source} paper=${ids[0]?.paper} />
  `;
  // The last key on a paper opens the next one. Its total stays in sight until that one is begun.
  const previousPaper = source.groups[groupIndex - 1]?.answers[0]?.paper;
  const showsPrevious = showsTotal && previousPaper && place.hasGoneOn && ids.every(source.isOpen);
  const previousTotal = html`
    <${PreviousTotal} source=${source} paper=${previousPaper} />
  `;
  const bar = html`
    <div class="bar">
      ${lead} ${ids.length > 0 && groupControls}
      <button type="button" disabled=${!source.canUndo()} onClick=${undo}>
        ${say("scanning.undo")}
      </button>
      <span role="status" id="left">${ids.length > 0 && progress}</span>
      ${tools} ${showsPrevious && previousTotal} ${showsTotal && totalToWrite}
    </div>
  `;
  const isOnPaper = answers.some((answer) => answer.written !== undefined);
  const keysHelp = html`
    <${KeysHelp} isAlone=${isAlone} isOnPaper=${isOnPaper} />
  `;

  /**
   * @param {Answer} answer
   * @param {number} index
   */
  function card(answer, index) {
    /** @param {Decision} decision */
    const decide = (decision) => source.decide([{ id: ids[index], decision }]);
    return html`
      <${AnswerCard}
        key=${answerKey(answer)}
        answer=${answer}
        heading=${headingOf(answer)}
        total=${source.groupedBy === "question" ? source.totalOf?.(answer.paper) : undefined}
        isAlone=${isAlone}
        onDecide=${decide}
        onMove=${(/** @type {1 | -1} */ step) => moveFrom(index, step)}
      />
    `;
  }

  /**
   * Return what tells a card from the others of its group.
   * @param {Answer} answer
   */
  function headingOf({ paper, label, alike }) {
    if (alike) return say("scanning.alike-heading", { count: alike.length });
    const name = paper.name || paper.sheet;
    if (isAlone) return say("scanning.name-and-question", { name, label });
    if (source.groupedBy === "student") return label;
    const words = [name, ...(source.detailsOf?.(paper) ?? [])];
    if (source.isExcused?.(paper)) words.push(say("scanning.is-excused"));
    return words.join(" · ");
  }

  return html`
    <div class="marking-screen" ref=${root}>
      ${!isAlone && bar} ${ids.length > 0 && keysHelp} ${children}
      <div class="answers" data-cards>${answers.map(card)}</div>
    </div>
  `;
}
