// Answer files: drop them, say what their columns hold, and whose the unknown names are.
import { changeAssignment, changeMarking, holders } from "../assignments.js";
import { bytesOf, Drop, Field, Notes, ui, withField } from "../controls.js";
import { useLatest } from "../engine.js";
import { fileNames, readFile, removeFiles, writeFiles } from "../storage.js";
import { say } from "../words.js";

export const TYPED = "answers/typed-in-the-desk.json";
export const MARKED = "answers/marked-on-paper.json";

const ROLES = [
  "name",
  "first",
  "last",
  "id",
  "email",
  "sheet",
  "time",
  "question",
  "answer",
  "ignore",
];

/** A file never replaces another of its name, since every student's may be called "answers". */
async function addFiles(id, dropped) {
  for (const file of dropped) {
    const data = await bytesOf(file);
    for (let copy = 0;; copy++) {
      const path = `answers/${file.name.replace(/(\.\w+)?$/, copy ? ` (${copy})$1` : "$1")}`;
      const there = await readFile(id, path);
      if (!there && ![TYPED, MARKED].includes(path)) await writeFiles(id, { [path]: data });
      else if (there?.length !== data.length || data.some((byte, at) => byte !== there[at])) {
        continue;
      }
      break;
    }
  }
  await changeAssignment(id);
}

async function removeFile(id, path) {
  const name = path.split("/").at(-1);
  if (!confirm(say("remove-file-sure", { name }))) return;
  await removeFiles(id, path);
  await changeMarking(id, (own) => ({ ...own, columns: withField(own.columns, name, "") }));
}

function Columns(
  { assignment: { id, labels, marking }, table: { file, headings, first_row, roles } },
) {
  const options = [
    ...labels.map((label) => [label, say("question-number", { label })]),
    ...ROLES.map((role) => [role, say(`role-${role}`)]),
  ];
  const choose = (at, role) =>
    changeMarking(
      id,
      (own) => ({
        ...own,
        columns: { ...own.columns, [file]: { ...own.columns?.[file], [`#${at + 1}`]: role } },
      }),
    );
  function column(heading, at) {
    const role = marking.columns?.[file]?.[`#${at + 1}`] ?? roles[at] ?? "ignore";
    const isListed = options.some(([value]) => value === role);
    return (heading || first_row[at]) && ui`
      <${Field} label=${heading.slice(0, 60) || `#${at + 1}`} hint=${first_row[at]?.slice(0, 40)}
        value=${role} style=${role === "ignore" ? "unused" : ""}
        options=${
      isListed ? options : [[role, /^\d/.test(role) ? `${role}?` : say("role-other")], ...options]
    }
          onChange=${(own) => choose(at, own)} />
    `;
  }
  return ui`
    <section class="card">
      <h2>${say("columns-of", { name: file })}</h2>
      <div class="row">${headings.slice(0, 300).map(column)}</div>
    </section>
  `;
}

function Names({ assignment, unknown }) {
  const [all, { id, marking }] = [holders(assignment), assignment];
  const words = (
    { name, sheet, group },
  ) => (name ? `${name} (${sheet})` : say("on-sheet-of", { code: `${group} ${sheet}`.trim() }));
  const options = [["", say("choose-student")], ...all.map((each, at) => [at, words(each)])];
  function choose(who, at) {
    const owner = at && { name: all[at].name || who.split(" | ")[0], sheet: all[at].sheet };
    changeMarking(id, (own) => ({ ...own, names: withField(own.names, who, owner) }));
  }
  const placeOf = ({ name, sheet }) =>
    all.findIndex((each) => each.sheet === sheet && ["", name].includes(each.name));
  const open = [...new Map(unknown.map((each) => [each.who, each])).values()].filter(({ who }) =>
    !marking.names?.[who]
  );
  const decided = Object.entries(marking.names ?? {});
  return open.length + decided.length > 0 && ui`
    <section class="card">
      <h2>${say("whose")}</h2>
      ${
    open.map(({ who, why }) =>
      ui`<${Field} key=${who} label=${who} faults=${[why.message]}
        options=${options} onChange=${(at) => choose(who, at)} />`
    )
  }
      ${
    decided.map(([who, owner]) =>
      ui`<${Field} key=${who} label=${who} value=${placeOf(owner)}
        options=${options} onChange=${(at) => choose(who, at)} />`
    )
  }
    </section>
  `;
}

/** @param {{assignment: import("../types.d.ts").Assignment, marks?: import("../types.d.ts").Marks, isBusy: boolean}} properties */
export function AnswersTab({ assignment, marks, isBusy }) {
  const { id, version, marking } = assignment;
  const paths =
    useLatest(() => fileNames(id, "answers/"), [version]).value?.filter((each) =>
      ![TYPED, MARKED].includes(each)
    ) ?? [];
  const setting = (name, values) =>
    ui`<${Field} label=${say(name)} value=${marking[name]}
      options=${values.map((each) => [each, say(`${name}-${each || "usual"}`)])}
      onChange=${(value) => changeMarking(id, (own) => withField(own, name, value))} />`;
  const graded = marks?.results.filter((each) => each.marks.length).length ?? 0;
  return ui`
    <div aria-busy=${isBusy}>
      <${Drop} label=${say("choose-answers")} multiple
        onFiles=${(files) => addFiles(id, files)}>${say("answers-hint")}<//>
      ${
    graded > 0 && ui`<p role="status" class="sound">${say("graded", { count: graded })} <a
        href="#grade/${id}/results">${say("see-results")}</a></p>`
  }
      <${Notes} style="notes urgent" texts=${marks?.troubles} />
      <${Names} assignment=${assignment} unknown=${marks?.unknown ?? []} />
      <${Notes} texts=${marks?.notes} />
      ${marks?.tables.map((table) => ui`<${Columns} assignment=${assignment} table=${table} />`)}
      ${
    paths.length > 0 && ui`
        <section class="card">
          <h2>${say("files")}</h2>
          <ul class="list">
            ${
      paths.map((path) =>
        ui`<li><span>${path.slice("answers/".length)}</span><button
              class="quiet" onClick=${() => removeFile(id, path)}>${say("remove")}</button></li>`
      )
    }
          </ul>
          <div class="row">${setting("keep", ["", "first", "best"])}${
      setting("dates", ["", "day-first", "month-first"])
    }</div>
        </section>
      `
  }
    </div>
  `;
}
