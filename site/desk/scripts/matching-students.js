// @ts-check
// Tells which people of a new list are students of a class already.

/** @typedef {{name: string, id?: string, email?: string, uid?: string}} Person */

// A shorter id may be a place in the register, which moves when somebody joins the class.
const SHORTEST_LASTING_ID = 3;

/**
 * Return a name's words in small letters and in order, so that "Lee, Ann" equals "Ann Lee".
 * @param {string} name
 */
export function nameKey(name) {
  const words = name
    .normalize("NFKC")
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return words?.sort().join(" ") ?? name;
}

/** @param {Person} person */
function lastingId({ id = "" }) {
  return id.length >= SHORTEST_LASTING_ID ? id : "";
}

/** @param {Person} person */
function address({ email = "" }) {
  return email.toLowerCase();
}

/** @type {((person: Person) => string)[]} What may show two people to be one, the surest first. */
const SIGNS = [(person) => person.uid ?? "", lastingId, address, (person) => nameKey(person.name)];

/**
 * Tell whether two people both have an id, or else both an address, and those differ.
 * @param {Person} one
 * @param {Person} other
 */
function areKnownToDiffer(one, other) {
  const sign = [lastingId, address].find((signOf) => signOf(one) && signOf(other));
  return sign !== undefined && sign(one) !== sign(other);
}

/**
 * Return, for each person in turn, the student who they are, or undefined if they are new.
 * No student is taken twice, so a second Ann Lee is new to a class that has one.
 * @template {Person} Known
 * @param {Person[]} people
 * @param {Known[]} students
 * @returns {(Known | undefined)[]}
 */
export function matchStudents(people, students) {
  /** @type {(Known | undefined)[]} */
  const matches = people.map(() => undefined);
  const unmatched = new Set(students);
  for (const signOf of SIGNS) {
    const signs = new Map([...unmatched].map((student) => [student, signOf(student)]));
    for (const [index, person] of people.entries()) {
      const sign = signOf(person);
      if (matches[index] || !sign) continue;
      const match = [...unmatched].find(
        (student) => signs.get(student) === sign && !areKnownToDiffer(person, student),
      );
      if (match) unmatched.delete(match);
      matches[index] = match;
    }
  }
  return matches;
}
