// Who gets a sheet: groups with no names, or a class, which is pasted or dropped and then kept.
import { PASTED } from "../assignments.js";
import { bytesOf, Choice, Drop, Fault, Field, newId, Notes, ui } from "../controls.js";
import { changeDraft } from "../draft.js";
import { call, useLatest } from "../engine.js";
import { read, readAll, write } from "../storage.js";
import { say } from "../words.js";

function changeClass(id, changes) {
  const fresh = { id, name: "", file: PASTED, data: "", names: [] };
  const own = { ...fresh, ...read("class", id), ...changes };
  return write("class", id, own.data.length || own.name ? own : null);
}

export const className = (own) => own.name || say("class-of", { name: own.names[0] ?? "…" });

function Roster({ id }) {
  /** @type {Partial<import("../types.d.ts").SchoolClass>} */
  const { name, file = PASTED, data = "" } = read("class", id) ?? {};
  const { value, error } = useLatest(
    async () => {
      if (!data.length) return null;
      const { result } = await call("making/roster", { file }, { [file]: data });
      if (read("class", id)) changeClass(id, { names: result.names });
      return result;
    },
    [file, file === PASTED ? data : data.length],
    400,
  );
  async function dropped([own]) {
    const named = { file: own.name.split("/").at(-1), data: await bytesOf(own) };
    await changeClass(id, { ...named, name: name || own.name.replace(/\.\w+$/, "") });
  }
  return ui`
    ${
    file === PASTED
      ? ui`<${Field} label=${say("paste-names")} rows="5" value=${data}
        onChange=${(text) => changeClass(id, { data: text })} />`
      : ui`<p>${file} <button class="quiet"
        onClick=${() => changeClass(id, { file: PASTED, data: "", names: [] })}>${
        say("remove")
      }</button></p>`
  }
    <${Drop} label=${say("choose-roster")} onFiles=${dropped}>${say("roster-hint")}<//>
    <${Fault} text=${error} />
    ${
    value && ui`
      <details>
        <summary>${say("students-found", { count: value.names.length })}</summary>
        <p>${value.names.join("; ")}</p>
      </details>
      <${Notes} texts=${value.notes} />
    `
  }
    <${Field} label=${say("class-name")} value=${name} maxlength="80"
      onChange=${(text) => changeClass(id, { name: text })} />
  `;
}

/** @param {{draft: import("../types.d.ts").Draft}} properties */
export function Students({ draft: { classId, groups, sharesGroups, spares } }) {
  const classes = readAll("class");
  const upTo = (least, most, words) =>
    Array.from({ length: most - least + 1 }, (_, at) => [least + at, words(least + at)]);
  const letters = (
    count,
  ) => (count < 4 ? [..."ABC".slice(0, count)].join(", ") : `A–${String.fromCharCode(64 + count)}`);
  const groupField = ui`
    <${Field} label=${say("groups")} value=${groups} options=${upTo(1, 26, letters)}
      onChange=${(count) => changeDraft({ groups: Number(count) })} />
  `;
  function byName() {
    changeDraft({ classId: classes[0]?.id ?? newId() });
    setTimeout(() => document.getElementById("students")?.scrollIntoView({ block: "center" }), 50);
  }
  const options = [...classes.map((each) => [each.id, className(each)]), ["", say("new-class")]];
  return ui`
    <section class="card" id="students">
      <h2>${say("students")}</h2>
      <div class="row">
        <${Choice} name="who" checked=${!classId}
          onChange=${() => changeDraft({ classId: "" })}>${say("just-groups")}<//>
        <${Choice} name="who" checked=${Boolean(classId)}
          onChange=${byName}>${say("by-name")}<//>
      </div>
      ${
    classId
      ? ui`
        ${
        classes.some((each) => each.id !== classId || each.names.length) && ui`
          <${Field} label=${say("class")} value=${read("class", classId) ? classId : ""}
            options=${options}
            onChange=${(id) => changeDraft({ classId: id || newId() })} />
        `
      }
        <${Roster} key=${classId} id=${classId} />
        <div class="row">
          <${Field} label=${say("spares")} value=${spares} options=${upTo(0, 10, String)}
            onChange=${(count) => changeDraft({ spares: Number(count) })} />
          ${sharesGroups && groupField}
        </div>
        <${Choice} type="checkbox" checked=${sharesGroups}
          onChange=${(is) => changeDraft({ sharesGroups: is })}>${say("share-groups")}<//>
      `
      : groupField
  }
    </section>
  `;
}
