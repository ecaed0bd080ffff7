// @ts-check
// Makes and changes the plain objects that the desk stores.

/**
 * Return a copy with the field set, or without that field if the value is empty.
 * @template {object} Fields
 * @template {keyof Fields} Name
 * @param {Fields | undefined} fields
 * @param {Name} name
 * @param {Fields[Name] | "" | undefined} value
 */
export function withField(fields, name, value) {
  const copy = /** @type {Fields} */ ({ ...fields, [name]: value });
  if (value === "" || value === undefined) delete copy[name];
  return copy;
}

/** Return a few random letters and digits, which name a record or a file. */
export function newId() {
  const [randomNumber] = crypto.getRandomValues(new Uint32Array(1));
  return randomNumber.toString(36);
}
