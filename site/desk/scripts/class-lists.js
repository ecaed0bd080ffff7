// @ts-check
// Turns a pasted or dropped list into classes. A list makes a new class or adds to one, and never
// takes anybody out of one.
import { addClass, addStudents, changeStudent, classWithMostOf, studentsOf } from "./classes.js";
import { call } from "./engine.js";
import { matchStudents } from "./matching-students.js";
import { read } from "./storage.js";

/** @import { ClassList, Student } from "../engine/calls.d.ts" */
/** @import { NewList, SchoolClass, StudentRecord } from "./types.d.ts" */

/**
 * @typedef {object} Plan What saving would do with one class of a list.
 * @property {string} listedClass What the list calls it, which may be empty.
 * @property {string} name Its name if it becomes a new class.
 * @property {Student[]} people
 * @property {SchoolClass | undefined} target The class that it is added to, unless it is new.
 * @property {(StudentRecord | undefined)[]} matches The record that each person has there.
 * @property {Student[]} newcomers
 * @property {StudentRecord[]} unlisted Those of that class whom the list lacks. They stay.
 */

export const PASTED = "names.txt"; // This is the file of a list that was typed.

/** @returns {NewList} */
export function emptyList() {
  return { file: PASTED, data: "", name: "" };
}

/** @param {NewList | null} list */
export function hasContent(list) {
  if (!list) return false;
  return (typeof list.data === "string" ? list.data.trim() : list.data).length > 0;
}

/**
 * Have Python read a list.
 * @param {Pick<NewList, "file" | "data">} list
 * @returns {Promise<ClassList>}
 */
export async function readList({ file, data }) {
  const { result } = await call("making/roster", { file }, { [file]: data });
  return result;
}

/**
 * Return a plan for each class in a list. Unless the teacher has chosen, a lone class goes to the
 * open one. Otherwise people go to the class that has most of them already, or else to a new one.
 * @param {NewList} list
 * @param {Student[]} students
 * @param {string} openClassId The class that the teacher is looking at, if any.
 * @returns {Plan[]}
 */
export function plansFor(list, students, openClassId = "") {
  const groups = Map.groupBy(students, (student) => (list.isOneClass ? "" : student.school_class));
  const isOneClass = groups.size === 1;
  return [...groups].map(([listedClass, people]) => {
    const proposedId = isOneClass && openClassId ? openClassId : classWithMostOf(people)?.id;
    const target = read("class", list.targets?.[listedClass] ?? proposedId ?? "");
    const classmates = target ? studentsOf(target.id) : [];
    const matches = matchStudents(people, classmates);
    const fileName = list.file === PASTED ? "" : list.file.replace(/\.\w+$/, "");
    const typedName = isOneClass ? list.name.trim() : "";
    return {
      listedClass,
      name: typedName || listedClass || fileName,
      people,
      target,
      matches,
      newcomers: people.filter((_, index) => !matches[index]),
      unlisted: classmates.filter((student) => !matches.includes(student)),
    };
  });
}

/**
 * Carry out plans, and return the id of each one's class. Students who were there already keep
 * their names, and gain any id or address that they lacked.
 * @param {Plan[]} plans
 */
export async function savePlans(plans) {
  const classIds = [];
  for (const { name, people, target, matches, newcomers } of plans) {
    const classId = target?.id ?? (await addClass(name));
    await addStudents(classId, newcomers);
    for (const [index, known] of matches.entries()) {
      if (!known) continue;
      const id = known.id || people[index].id;
      const email = known.email || people[index].email;
      if (id !== known.id || email !== known.email) await changeStudent(known.uid, { id, email });
    }
    classIds.push(classId);
  }
  return classIds;
}
