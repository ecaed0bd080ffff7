// Mark paper: take scans or photographs, and show the marking page that `sigsheet scan` writes too.
import { useEffect, useRef, useState } from "preact/hooks";
import { changeAssignment } from "../assignments.js";
import { Drop, Fault } from "../controls.js";
import { textOf } from "../files.js";
import { html as ui } from "../html.js";
import { call, useLatest } from "../engine.js";
import { scan, scannedPages } from "../scanning.js";
import { fileNames, readFile, readFiles, removeFiles, writeFiles } from "../storage.js";
import { say } from "../words.js";
import { MARKED } from "./answers.js";

const UNMARKED = "scans/owners.json"; // the page's state while it has no mark, and so no answers

async function keepMarks(id, file) {
  const [path, other] = file.papers.length ? [MARKED, UNMARKED] : [UNMARKED, MARKED];
  await Promise.all([
    writeFiles(id, { [path]: JSON.stringify(file) }),
    removeFiles(id, other),
    changeAssignment(id),
  ]);
}

/** The marking page, and what it needs of the page around it. */
async function prepared(id) {
  const pages = await scannedPages(id);
  const { result } = await call(
    "scanning/page",
    { pages },
    await readFiles(id, "assignment.json", "for-teacher/boxes.json"),
  );
  const saved = await readFile(id, MARKED) ?? await readFile(id, UNMARKED);
  const host = {
    saved: saved ? JSON.parse(textOf(saved)) : { papers: [], owners: {} },
    save: (file) => keepMarks(id, file),
    markLab: async (values) => (await call("calculating/lab_verdicts", values)).result,
    crops: {},
    pictures: {},
  };
  for (const page of pages.filter((each) => each.id)) {
    host.crops[page.id] = JSON.parse(textOf(await readFile(id, `scans/${page.id}.json`)));
    host.pictures[page.id] = URL.createObjectURL(
      new Blob([await readFile(id, `scans/${page.id}.jpg`)]),
    );
  }
  return { html: result, host };
}

function MarkingPage({ page: { html, host } }) {
  const place = useRef(/** @type {HTMLElement?} */ (null));
  useEffect(() => {
    const frame = Object.assign(document.createElement("iframe"), {
      host,
      srcdoc: html,
      title: say("tab-paper"),
    });
    frame.onload = () => frame.contentWindow?.focus();
    place.current?.replaceChildren(frame);
    if (Object.keys(host.pictures).length) frame.scrollIntoView();
    return () => Object.values(host.pictures).forEach((each) => URL.revokeObjectURL(each));
  }, [host]);
  return ui`<div class="marking" ref=${place}></div>`;
}

export function PaperTab({ assignment: { id } }) {
  const hasOthers = useLatest(() => fileNames(id, "answers/"), [id]).value?.some((each) =>
    each !== MARKED
  );
  const [[piles, setPiles], [reading, setReading]] = [useState(0), useState("")];
  const { value: page, error, isBusy } = useLatest(() => prepared(id), [piles]);
  useEffect(() => {
    // Marks that another tab has made meanwhile must not be written over.
    const reload = () => document.hidden || setPiles((count) => count + 1);
    document.addEventListener("visibilitychange", reload);
    return () => document.removeEventListener("visibilitychange", reload);
  }, []);
  async function take(files) {
    try {
      await scan(
        id,
        files,
        (name, number, count) => setReading(say("reading-page", { name, number, count })),
      );
    } finally {
      setReading("");
      setPiles((count) => count + 1);
      changeAssignment(id);
    }
  }
  return ui`
    <${Drop} label=${say("choose-scans")} multiple accept="application/pdf,image/*"
      onFiles=${take}>${reading || say("scans-hint")}<//>
    <${Fault} text=${error} />
    ${hasOthers && ui`<p class="notes">${say("also-in-files")}</p>`}
    ${
    page && !isBusy && !reading ? ui`<${MarkingPage} page=${page} />` : !error && ui`<p
      class="card" role="status">${say("working")}</p>`
  }
  `;
}
