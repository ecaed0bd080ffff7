// @ts-check
// Download what there is to print or to send out, and see to each student's paper.
import { Action, Notes } from "../controls.js";
import { html } from "../html.js";
import { downloadHandout, HANDOUTS } from "../printing.js";
import { say } from "../words.js";
import { PaperList } from "./paper-list.js";

/** @import { Handout } from "../printing.js" */
/** @import { Assignment } from "../types.d.ts" */
/** @import { TabProperties } from "./assignment.js" */

/** @param {{assignment: Assignment, handout: Handout}} properties */
function HandoutCard({ assignment, handout }) {
  return html`
    <section class="card">
      <p>${say(`about-${handout.name}`)}</p>
      <${Action}
        style=${handout.isMain ? "ss-main" : ""}
        work=${() => downloadHandout(assignment, handout)}
      >
        ${say(`download-${handout.name}`)}
      <//>
    </section>
  `;
}

/** @param {TabProperties} properties */
export function PrintTab({ assignment }) {
  const mayHaveBlankBacks = assignment.draft?.sheet.sides !== "1";
  return html`
    <${Notes} texts=${assignment.notes} />
    <div class="cards">
      ${HANDOUTS.map(
        (handout) => html`
          <${HandoutCard} assignment=${assignment} handout=${handout} />
        `,
      )}
    </div>
    ${mayHaveBlankBacks &&
    html`
      <p class="hint">${say("blank-backs")}</p>
    `}
    <p class="hint">${say("may-be-cleared")}</p>
    <${PaperList} assignment=${assignment} />
  `;
}
