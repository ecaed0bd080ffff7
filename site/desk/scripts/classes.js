// @ts-check
// The teacher's classes and students, each a record of its own, and how a quiz finds them.
import { matchStudents, nameKey } from "./matching-students.js";
import { newId } from "./records.js";
import { read, readAll, write } from "./storage.js";
import { lang, say } from "./words.js";

/** @import { ListedStudent, Student } from "../engine/calls.d.ts" */
/** @import { SchoolClass, StudentRecord } from "./types.d.ts" */
/** @typedef {{name: string, id?: string, email?: string, uid?: string}} Person */
/** @typedef {{students: ListedStudent[], classId?: string}} Quiz An assignment or its summary. */

// Python numbers the namesakes who share a sheet, as in "Ann Lee (2)".
const NAMESAKES_NUMBER = / \(\d+\)$/;

/** Return every class, in the order of their names, so that Period 2 comes before Period 10. */
export function allClasses() {
  const { compare } = new Intl.Collator(lang, { numeric: true });
  return readAll("class").sort(
    (one, other) => compare(one.name, other.name) || compare(one.id, other.id),
  );
}

/**
 * Return a class's students, in the order of its list.
 * @param {string} classId
 */
export function studentsOf(classId) {
  const students = readAll("student").filter((student) => student.classId === classId);
  return students.sort((one, other) => one.order - other.order || one.uid.localeCompare(other.uid));
}

/**
 * Return a class's name. One that has none is called after its first student.
 * @param {SchoolClass} schoolClass
 */
export function className({ id, name }) {
  return name || say("class-of", { name: studentsOf(id).at(0)?.name ?? "…" });
}

/**
 * Return a name that no other class has, with a number if need be.
 * @param {string} wanted
 * @param {string} [classId] The class that is to have it, if that is there already.
 */
export function freeClassName(wanted, classId = "") {
  const others = readAll("class").filter((other) => other.id !== classId);
  const takenNames = others.map((other) => other.name.toLowerCase());
  let candidate = wanted.trim();
  for (let number = 2; candidate && takenNames.includes(candidate.toLowerCase()); number++) {
    candidate = `${wanted.trim()} (${number})`;
  }
  return candidate;
}

/**
 * Store a class with no students yet, and return its id.
 * @param {string} name
 */
export async function addClass(name, id = newId()) {
  await write("class", id, { id, name: freeClassName(name) });
  return id;
}

/**
 * @param {string} id
 * @param {string} name
 */
export async function renameClass(id, name) {
  const before = read("class", id);
  if (before) await write("class", id, { ...before, name: freeClassName(name, id) });
}

/**
 * Remove a class and its students. Their quizzes and marks stay.
 * @param {string} id
 */
export async function removeClass(id) {
  const removals = studentsOf(id).map((student) => removeStudent(student.uid));
  await Promise.all([...removals, write("class", id, null)]);
}

/**
 * Return the place after a class's last student.
 * @param {string} classId
 */
function nextOrder(classId) {
  return (studentsOf(classId).at(-1)?.order ?? -1) + 1;
}

/**
 * Put people at the end of a class's list, and return their records.
 * @param {string} classId
 * @param {Person[]} people
 * @returns {Promise<StudentRecord[]>}
 */
export async function addStudents(classId, people) {
  const firstOrder = nextOrder(classId);
  const students = people.map(({ name, id = "", email = "", uid }, index) => ({
    uid: uid || `${newId()}${newId()}`,
    classId,
    name: name.trim().replace(/\s+/g, " "),
    id,
    email,
    order: firstOrder + index,
  }));
  await Promise.all(students.map((student) => write("student", student.uid, student)));
  return students;
}

/**
 * Put one student at the end of a class's list, and return their record.
 * @param {string} classId
 * @param {string} name
 */
export async function addStudent(classId, name) {
  const [student] = await addStudents(classId, [{ name }]);
  return student;
}

/**
 * Change a student's record, unless they have been removed.
 * @param {string} uid
 * @param {Partial<StudentRecord>} changes
 */
export async function changeStudent(uid, changes) {
  const before = read("student", uid);
  if (before) await write("student", uid, { ...before, ...changes });
}

/**
 * Move a student to the end of another class. Their marks go with them.
 * @param {string} uid
 * @param {string} classId
 */
export function moveStudent(uid, classId) {
  return changeStudent(uid, { classId, order: nextOrder(classId), listedClass: "" });
}

/** @param {string} uid */
export function removeStudent(uid) {
  return write("student", uid, null);
}

/**
 * Return a student's name, with their id, address or number if a classmate has the same name.
 * @param {StudentRecord} student
 * @param {StudentRecord[]} classmates The whole class.
 */
export function distinctName(student, classmates = studentsOf(student.classId)) {
  const key = nameKey(student.name);
  const namesakes = classmates.filter((other) => nameKey(other.name) === key);
  if (namesakes.length < 2) return student.name;
  for (const field of /** @type {const} */ (["id", "email", "listedClass"])) {
    const values = new Set(namesakes.map((other) => other[field]).filter(Boolean));
    if (values.size === namesakes.length) return `${student.name} (${student[field]})`;
  }
  return `${student.name} (${namesakes.findIndex((other) => other.uid === student.uid) + 1})`;
}

/**
 * Return the students of these classes as Python takes them, class after class.
 * @param {string[]} classIds
 * @returns {Student[]}
 */
export function studentsToPrint(classIds) {
  const classes = allClasses().filter((schoolClass) => classIds.includes(schoolClass.id));
  return classes.flatMap((schoolClass) => {
    const classmates = studentsOf(schoolClass.id);
    return classmates.map((student) => ({
      name: distinctName(student, classmates),
      id: student.id ?? "",
      email: student.email ?? "",
      sheet: "",
      school_class: classes.length > 1 ? className(schoolClass) : schoolClass.name,
      uid: student.uid,
      earlier_sheets: [],
      left_off: [],
      has_large_print: false,
    }));
  });
}

/**
 * Return the record of each of a quiz's students in turn, or undefined for one who has none.
 * A student with no uid is found by the quiz's class and their name, and namesakes in their order.
 * @param {Quiz} quiz
 * @returns {(StudentRecord | undefined)[]}
 */
export function recordsOf({ students, classId }) {
  const records = students.map((student) => read("student", student.uid ?? ""));
  if (!classId || students.every((student) => student.uid)) return records;
  const candidates = readAll("student")
    .filter((record) => (record.formerly ?? record).classId === classId)
    .filter((record) => !records.includes(record))
    .sort((one, other) => one.uid.localeCompare(other.uid, "en", { numeric: true }));
  return students.map((student, index) => {
    if (student.uid) return records[index];
    const names = [student.name, student.name.replace(NAMESAKES_NUMBER, "")];
    const place = candidates.findIndex((record) =>
      names.includes((record.formerly ?? record).name),
    );
    return place < 0 ? undefined : candidates.splice(place, 1)[0];
  });
}

/**
 * Return the classes that a quiz's students are in. One that has no uids also has its old class.
 * @param {Quiz} quiz
 */
export function classesOf(quiz) {
  const classIds = new Set(recordsOf(quiz).map((record) => record?.classId));
  if (!quiz.students.some((student) => student.uid)) classIds.add(quiz.classId);
  return allClasses().filter((schoolClass) => classIds.has(schoolClass.id));
}

/**
 * Return the class that holds the most of these people, if that is more than half of them.
 * @param {Person[]} people
 */
export function classWithMostOf(people) {
  let best;
  let mostKnown = people.length / 2;
  for (const schoolClass of allClasses()) {
    const known = matchStudents(people, studentsOf(schoolClass.id)).filter(Boolean).length;
    if (known <= mostKnown) continue;
    best = schoolClass;
    mostKnown = known;
  }
  return best;
}

/**
 * Find or make the classes and students of a quiz that was opened or migrated. Return the fields
 * to store with it: its students, each with the uid of their record, and its first class.
 * New records get ids that follow from the quiz, so that two windows make the same ones.
 * @param {Quiz & {id: string}} quiz
 * @returns {Promise<{students: ListedStudent[], classId: string}>}
 */
export async function adoptStudents(quiz) {
  const records = recordsOf(quiz);
  const students = quiz.students.map((student, index) => ({
    ...student,
    uid: records[index]?.uid ?? student.uid ?? `${quiz.id}-${index}`,
  }));
  const listedClasses = [...new Set(students.map((student) => student.school_class ?? ""))];
  for (const [index, name] of listedClasses.entries()) {
    const classmates = students.filter((student) => (student.school_class ?? "") === name);
    await adoptClass(classmates, name, `${quiz.id}-c${index}`);
  }
  const firstRecord = read("student", students.at(0)?.uid ?? "");
  return { students, classId: quiz.classId || (firstRecord?.classId ?? "") };
}

/**
 * Give each of one class's students a record, and set their `uid` to that record's.
 * @param {(ListedStudent & {uid: string})[]} classmates
 * @param {string} name
 * @param {string} idIfNew
 */
async function adoptClass(classmates, name, idIfNew) {
  if (classmates.every((student) => read("student", student.uid))) return;
  const known = classWithMostOf(classmates) ?? read("class", idIfNew);
  const classId = known?.id ?? (await addClass(name, idIfNew));
  const matches = matchStudents(classmates, studentsOf(classId));
  for (const [index, student] of classmates.entries()) {
    if (!read("student", student.uid)) student.uid = matches[index]?.uid ?? student.uid;
  }
  const newcomers = classmates.filter((student) => !read("student", student.uid));
  await addStudents(classId, newcomers);
}
