// @ts-check
// Mark paper: take scans or photographs, and mark them on the marking screen.
import { useEffect, useMemo, useState } from "preact/hooks";
import { changeAssignment } from "../assignments.js";
import { Drop, Fault } from "../controls.js";
import { useLatest } from "../engine.js";
import { html } from "../html.js";
import { WordsContext } from "../marking-screen/markup.js";
import { PaperScreen } from "../marking-screen/paper-screen.js";
import { scan } from "../scanning.js";
import { fileNames } from "../storage.js";
import { MARKED } from "../store/splitting.js";
import { gradePile, judgeByGrading, openPile } from "../stored-pile.js";
import { lang, say } from "../words.js";

/** @import { Pile } from "../marking-screen/pile.js" */
/** @import { Assignment } from "../types.d.ts" */

const GRADING_PAUSE = 60; // in milliseconds, so that a run of quick keys is graded once

/**
 * Show the marking screen, with the verdicts that grading gives after each change.
 * @param {{assignment: Assignment, pile: Pile, refresh: () => void, hasOtherAnswers: boolean}} properties
 */
function GradedScreen({ assignment: { id, version }, pile, refresh, hasOtherAnswers }) {
  useMemo(refresh, [version]);
  const graded = useLatest(() => gradePile(id, pile), [version], GRADING_PAUSE);
  const judge = judgeByGrading(pile, graded.value, Boolean(graded.error));
  if (hasOtherAnswers && !graded.value && !graded.error) {
    // Until grading has said which answers are there already, a key could overwrite one.
    return html`
      <p class="card" role="status">${say("working")}</p>
    `;
  }
  return html`
    <${WordsContext.Provider} value=${{ say, lang }}>
      <div aria-busy=${graded.isBusy}><${PaperScreen} pile=${pile} judge=${judge} /></div>
    <//>
  `;
}

/** @param {{assignment: Assignment}} properties */
export function PaperTab({ assignment }) {
  const { id } = assignment;
  const [openings, setOpenings] = useState(0);
  const [progress, setProgress] = useState("");
  const answerFiles = useLatest(() => fileNames(id, "answers/"), [id]).value ?? [];
  const { value: opened, error, isBusy } = useLatest(() => openPile(id), [openings]);
  const openAgain = () => setOpenings((count) => count + 1);

  useEffect(() => opened?.close, [opened]);
  useEffect(() => {
    /** Load the pile again, since pages may have been scanned meanwhile in another tab. */
    function cameBack() {
      if (!document.hidden) openAgain();
    }
    document.addEventListener("visibilitychange", cameBack);
    return () => document.removeEventListener("visibilitychange", cameBack);
  }, []);

  /** @param {File[]} files */
  async function takeScans(files) {
    try {
      await scan(id, files, (name, number, count) => {
        setProgress(say("reading-page", { name, number, count }));
      });
    } finally {
      setProgress("");
      openAgain();
      changeAssignment(id);
    }
  }

  const hasOtherAnswers = answerFiles.some((path) => path !== MARKED);
  let screen = null;
  if (opened && !isBusy && !progress) {
    screen = html`
      <${GradedScreen}
        assignment=${assignment}
        pile=${opened.pile}
        refresh=${opened.refresh}
        hasOtherAnswers=${hasOtherAnswers}
      />
    `;
  } else if (!error) {
    screen = html`
      <p class="card" role="status">${say("working")}</p>
    `;
  }
  return html`
    <${Drop}
      label=${say("choose-scans")}
      multiple
      accept="application/pdf,image/*"
      onFiles=${takeScans}
    >
      ${progress || say("scans-hint")}
    <//>
    <${Fault} text=${error} />
    ${hasOtherAnswers &&
    html`
      <p class="notes">${say("also-in-files")}</p>
    `}
    ${screen}
  `;
}
