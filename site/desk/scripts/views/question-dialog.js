// @ts-check
// Drop a question, give it to everyone, or put it back.
import { useState } from "preact/hooks";
import { Choice, Dialog } from "../controls.js";
import { decide } from "../deciding.js";
import { questionOf, withRuling } from "../decisions.js";
import { html } from "../html.js";
import { say } from "../words.js";

/** @import { Ruling } from "../decisions.js" */
/** @import { Assignment } from "../types.d.ts" */

/** @type {Ruling[]} */
const RULINGS = ["dropped", "given", ""];

/**
 * Drop a question, give it to everyone or put it back, with a notice that undoes it.
 * @param {string} id
 * @param {string} label
 * @param {Ruling} ruling
 */
export function ruleOn(id, label, ruling) {
  const sentence = say(`results.now-${ruling || "back"}`, { label });
  return decide(id, sentence, (marking) => withRuling(marking, label, ruling));
}

/** @param {{assignment: Assignment, label: string, ruling: Ruling, onClose: () => void}} properties */
export function QuestionDialog({ assignment, label, ruling, onClose }) {
  const [isForAllParts, setForAllParts] = useState(false);
  const question = questionOf(label);

  /** @param {Ruling} offered */
  function offer(offered) {
    const name = offered || "back";
    /** @param {{currentTarget: HTMLElement}} event */
    function choose({ currentTarget }) {
      ruleOn(assignment.id, isForAllParts ? question : label, offered);
      currentTarget.closest("dialog")?.close();
    }
    return html`
      <li>
        <button type="button" onClick=${choose}>${say(`results.make-${name}`)}</button>
        <span class="hint">${say(`results.about-${name}`)}</span>
      </li>
    `;
  }

  const allParts = html`
    <${Choice} type="checkbox" checked=${isForAllParts} onChange=${setForAllParts}>
      ${say("results.all-parts", { label: question })}
    <//>
  `;
  const offered = RULINGS.filter((each) => isForAllParts || each !== ruling);
  return html`
    <${Dialog} title=${say("question-number", { label })} style="deciding" onClose=${onClose}>
      <p>${say(ruling ? `report.part-${ruling}` : "results.counts-as-marked")}</p>
      ${question !== label && allParts}
      <ul class="offers">
        ${offered.map(offer)}
      </ul>
    <//>
  `;
}
