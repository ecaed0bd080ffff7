// @ts-check
// Opens the classes of the released desk, which kept each as a list's file and the names in it.
// The students' uids follow from that record, so two windows arrive at the same ones.
import { Refusal } from "../engine/client.js";
import { PASTED, readList } from "./class-lists.js";
import { changeStudent } from "./classes.js";
import { read, readAll, write } from "./storage.js";

/** @import { SchoolClass, StudentRecord } from "./types.d.ts" */

/**
 * Return the record of the student at one place in an old list.
 * @param {string} classId
 * @param {string} name
 * @param {number} index
 * @returns {StudentRecord}
 */
function oldStudent(classId, name, index) {
  return { uid: `${classId}-${index}`, classId, name, order: index, formerly: { classId, name } };
}

/** @param {StudentRecord[]} students */
function storeIfAbsent(students) {
  const absent = students.filter((student) => !read("student", student.uid));
  return Promise.all(absent.map((student) => write("student", student.uid, student)));
}

/**
 * Give each name of each old class a record, which needs no Python. The list's file stays until
 * `readOldLists` has taken the rest from it.
 */
export async function migrateClasses() {
  for (const { names, ...schoolClass } of readAll("class")) {
    if (!names?.length) continue;
    await storeIfAbsent(names.map((name, index) => oldStudent(schoolClass.id, name, index)));
    await write("class", schoolClass.id, { ...schoolClass, migratedNames: names });
  }
}

/** Take the ids, addresses and periods from the file of each old class. */
export async function readOldLists() {
  await migrateClasses();
  for (const schoolClass of readAll("class")) {
    try {
      await readOldList(schoolClass);
    } catch (error) {
      // A list that cannot be read stays as it is, and the class keeps the names that it had.
      if (!(error instanceof Refusal)) throw error;
    }
  }
}

/** @param {SchoolClass} schoolClass */
async function readOldList({ id: classId, file, data, migratedNames = [] }) {
  if (!file || !data?.length) return;
  const { students } = await readList({ file, data });
  if (!read("class", classId)?.file) return; // It was deleted or read meanwhile.
  /** @type {(string | null)[]} */
  const namesLeft = [...migratedNames];
  const writes = [];
  for (const [place, { name, id, email, school_class: listedClass }] of students.entries()) {
    const index = namesLeft.indexOf(name);
    const details = { id, email, listedClass };
    if (index >= 0) {
      namesLeft[index] = null;
      writes.push(changeStudent(`${classId}-${index}`, details));
    } else if (file === PASTED || !migratedNames.length) {
      // The released desk was closed before it had read this name. In a file that it had read,
      // other names are those of other tabs, which were never in the class.
      const student = oldStudent(classId, name, migratedNames.length + place);
      writes.push(storeIfAbsent([{ ...student, ...details }]));
    }
  }
  await Promise.all(writes);
  const latest = read("class", classId);
  if (latest) await write("class", classId, { id: classId, name: latest.name });
}
