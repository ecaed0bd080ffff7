// Make: choose the questions and the students, see the page, and make the class set.
import { useState } from "preact/hooks";
import { keepAssignment } from "../assignments.js";
import { Action, Fault, Field, IconButton, ui, withField } from "../controls.js";
import {
  changeDraft,
  changeSheet,
  currentDraft,
  fileOf,
  filesFor,
  newSeed,
  readySheet,
  titleOf,
} from "../draft.js";
import { call, engine, useLatest } from "../engine.js";
import { openPdf } from "../pdf.js";
import { read, readAll } from "../storage.js";
import { data, inLanguage, say } from "../words.js";
import { BankDialog } from "./bank.js";
import { ScormCard } from "./platform.js";
import { SheetSettings } from "./settings.js";
import { Students } from "./students.js";

const PREVIEW_PIXELS = 1500;
const PREVIEW_PAGES = 6;

/** @param {import("../types.d.ts").Question} question */
function nameOf({ exercise, topic, level }) {
  const own = readAll("exercise").find((each) => fileOf(each) === exercise);
  if (own) return titleOf(own);
  if (exercise) return data.exercises.find((each) => each.id === exercise)?.title ?? say("gone");
  const names = topic ? [topic].flat().map((each) => data.topics[each]) : [say(`topics.${level}`)];
  return say("any-from", { topic: names.join(", ") });
}

function Questions({ questions }) {
  const set = (list) => changeSheet("questions", list);
  const moved = (at, to) => set(questions.with(at, questions[to]).with(to, questions[at]));
  function row(question, at) {
    const name = nameOf(question);
    const amount = (field, rest) =>
      ui`
        <input type="number" aria-label="${say(field)}: ${name}" value=${question[field] ?? ""}
          placeholder="1" ...${rest}
          onInput=${({ target }) =>
        set(questions.with(at, withField(question, field, target.value)))} />
      `;
    return ui`
      <tr>
        <th scope="row">${name}</th>
        <td>${amount("count", { min: 1, max: 200 })}</td>
        <td>${amount("points", { min: 0, step: "any" })}</td>
        <td class="tools">
          <${IconButton} sign="↑" label="${say("up")}: ${name}" disabled=${!at}
            onClick=${() => moved(at, at - 1)} />
          <${IconButton} sign="↓" label="${say("down")}: ${name}"
            disabled=${at + 1 === questions.length} onClick=${() => moved(at, at + 1)} />
          <${IconButton} sign="×" label="${say("remove")}: ${name}"
            onClick=${() => set(questions.toSpliced(at, 1))} />
        </td>
      </tr>
    `;
  }
  if (!questions.length) return ui`<p class="hint">${say("no-questions")}</p>`;
  return ui`
    <table class="questions">
      <thead>
        <tr>${
    ["question", "count", "points"].map((each) =>
      ui`<th
          scope="col">${say(each)}</th>`
    )
  }<td></td></tr>
      </thead>
      <tbody>${questions.map(row)}</tbody>
    </table>
  `;
}

/** @param {import("../types.d.ts").Draft} draft */
function recipients({ classId, groups, sharesGroups, spares }) {
  const own = read("class", classId);
  if (!own) return { variants: groups, spares: 0, name: "", files: {}, roster: null };
  const files = { [own.file]: own.data };
  return {
    variants: sharesGroups ? groups : null,
    spares,
    name: own.names[0] ?? "",
    files,
    roster: own.file,
  };
}

/** @param {{draft: import("../types.d.ts").Draft}} properties */
function Preview({ draft }) {
  const { sheet, seed } = draft;
  const { name, variants } = recipients(draft);
  const { value: pages, error, isBusy } = useLatest(
    async () => {
      if (!sheet.questions.length) return [];
      const { files } = await call(
        "making/preview",
        { sheet, seed, name, variants },
        await filesFor(sheet),
      );
      const [pdf, drawn] = [await openPdf(files["preview.pdf"]), /** @type {string[]} */ ([])];
      for (let page = 1; page <= Math.min(pdf.count, PREVIEW_PAGES); page++) {
        drawn.push((await pdf.draw(page, PREVIEW_PIXELS)).toDataURL());
      }
      await pdf.close();
      return drawn;
    },
    [sheet, seed, name, Boolean(variants)],
    500,
  );
  return ui`
    <section class="preview" tabindex="0" aria-labelledby="preview" aria-busy=${isBusy}>
      <div class="heading">
        <h2 id="preview">${say("preview")}</h2>
        <button class="quiet"
          onClick=${() => changeDraft({ seed: newSeed() })}>${say("other-numbers")}</button>
      </div>
      <${Fault} text=${error} />
      ${
    pages?.map((page, at) =>
      ui`<img class="page" src=${page}
        alt=${say("page-of", { number: at + 1 })} />`
    )
  }
      ${
    !pages?.length && !error && ui`<div
        class="page empty">${say(engine.isReady && !isBusy ? "no-questions" : "preview-soon")}</div>`
  }
    </section>
  `;
}

async function makeWorksheets() {
  const draft = currentDraft();
  const { sheet, seed, classId } = draft;
  const { variants, spares, roster, files } = recipients(draft);
  const own = await filesFor(sheet);
  const made = await call("making/make", { sheet, seed, roster, variants, spares }, {
    ...own,
    ...files,
  });
  const id = await keepAssignment({ ...made.result, classId, draft }, { ...own, ...made.files });
  changeDraft({ seed: newSeed() });
  location.hash = `#grade/${id}/print`;
}

export function MakeView() {
  const [draft, [isBrowsing, setBrowsing]] = [currentDraft(), useState(false)];
  const { sheet } = draft;
  const ready = Object.entries(data.sheets).map(([name, { title }]) => [name, inLanguage(title)]);
  const lacksNames = draft.classId && !read("class", draft.classId);
  return ui`
    <div class="heading sticky">
      <div>
        <h1>${say("make-title")}</h1>
        <p class="hint">${say(lacksNames ? "names-first" : "make-lead")}</p>
      </div>
      <${Action} style="ss-main large" work=${makeWorksheets}
        disabled=${!sheet.questions.length || Boolean(lacksNames)}>${say("make")}<//>
    </div>
    <div class="columns">
      <div>
        <section class="card">
          <h2>${say("questions")}</h2>
          <div class="row">
            <${Field} label=${say("start-from")} value=${draft.ready}
              options=${[...ready, ["", say("empty-sheet")]]}
              onChange=${(name) =>
    changeDraft({ ready: name, sheet: readySheet(name, sheet.lang) })} />
            <${Field} label=${say("title")} value=${
    inLanguage(sheet.title, sheet.lang)
  } maxlength="120"
              onChange=${(title) => changeDraft({ sheet: { ...sheet, title } })} />
          </div>
          <${Questions} questions=${sheet.questions} />
          <button onClick=${() => setBrowsing(true)}>${say("add-exercises")}</button>
        </section>
        <${Students} draft=${draft} />
        <${SheetSettings} sheet=${sheet} />
        <${ScormCard} draft=${draft} />
      </div>
      <${Preview} draft=${draft} />
    </div>
    ${isBrowsing && ui`<${BankDialog} sheet=${sheet} onClose=${() => setBrowsing(false)} />`}
  `;
}
