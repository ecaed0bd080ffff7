wants-one-value: This must be one value, not a list or a set of fields. Put it in quotes if it starts with a bracket.
wants-text: "This must be a text, or one for each language, as in {en: …, pl: …}. Put a text in quotes if it starts with {{."
text-cut: A comma has cut the text before “$rest”. Put the text in quotes, or give each language a line of its own.
only-names: “$text” is not allowed. A text takes only names, such as {{ a }} or {{ a.value }}; it has no loops, filters or code.
bad-id: “$id” cannot be an id. Use up to 80 letters, digits and hyphens, as in plate-area.
unknown-exercise: There is no exercise “$id”. Give an id from “sigsheet list”, or the name of a .yml file.
same-id: The id “$id” is also used by $other. Change one of them.
find-or-parts: An exercise has “find” or “parts”, not both. Move the question in “find” into “parts”.
no-kind: "This needs one of the fields: $known."
other-kind: “$name” is another kind of given. This question needs one with the field “$field”.
only-one: "Give at most one of these: $fields."
just-one: "Give exactly one of these: $fields."
empty-range: “from” is greater than “to”. Swap them.
unit-twice: The value has one unit and the field “unit” another. Keep one.
bad-pattern: “$text” is not a pattern. Use digits and the letters D, x, E, O, L, H, as in 0.00?Dx0.
not-a-condition: “$text” is not a condition. Compare two sides with <, <=, >, >=, = or !=.
needs-uncertainty: This needs an uncertainty on “$name”. Add the field “uncertainty” there.
needs-measured: “$name” is exact, so it has no significant figures. Remove “exact”.
needs-per-cent: “$name” must be a positive per cent. Give it the unit %.
needs-same-place: The value of “$name” and its uncertainty must end at the same place. Write them with the same decimals.
needs-same-unit: "These must be in one unit: $names. Change one of them."
needs-two-inputs: This question needs two uncertain givens or more. Add an uncertainty.
needs-advanced: "A standard uncertainty belongs to the advanced level. Set “level: advanced”."
needs-one-symbol: The unit of “$name” must be one symbol with no power, such as m or kW.
needs-si-unit: “$unit” is not a base unit or a named derived unit. Use one such as kg or N.
needs-derived-unit: $unit cannot be asked for in base units. Use a unit such as N or J.
takes-no-prefix: $unit does not take the prefix $prefix. Use a bare symbol such as m or g.
has-no-unit: The units of this formula cancel, so there is none to ask for. Change the formula.
same-unit: The given is in $unit already. Convert to another unit.
cannot-be-typed: "A breach of “$rule” cannot be mended by typing. Leave it out, or use “want: rule”."
not-independent: Two inputs of this formula both rest on “$name”, so their uncertainties are not independent. Write the formula in the measured givens.
endless-answer: Every number is exact and the result never ends. Add “figures” to say how to round it.
bad-resolution: "This instrument's resolution must be a power of ten times one of: $digits."
bad-range: A meter needs a “range” of $least to $most whole divisions. Change the range or the resolution.
result-with-accuracy: "With a maker's accuracy, ask for the parts one by one: “want: value”, then “limit” and “standard”."
x-has-zero: This question divides by x, so x cannot start at zero. Raise “from”.
no-draw: No numbers could be drawn. $cause
cause-condition: This condition was never met together with the others. Loosen it, or widen the ranges.
cause-aim: The numbers never gave what this question aims at. Widen the ranges, or change “aim”.
cause-range: The range holds no number with that many figures. Widen it.
cause-border: The answer was always too close to call. Widen the ranges.
cause-ambiguous: "The number always ended in ambiguous zeros. Use “want: least” or “want: most”."
cause-options: There was never exactly one right option. Check the conditions in “when”.
cause-spread: The readings hardly differed. Raise the scatter, or give more places.
cause-scale: The value was always off the instrument's scale. Change the range.
cause-bars: No line passed through all the error bars. Lengthen “bar”, or lower “scatter”.
cause-degenerate: The answer was always trivial. Widen the ranges.
key-fails: The key “$answer” does not earn full marks ($reasons). Check the unit and the tolerance.
few-problems: Of $tries draws, only $count differ. Widen the ranges, so that neighbours get different problems.
unused-name: “$name” is never used. Use it in the text or a formula, or remove it.
not-shown: The answer needs “$name”, but the student never sees it. Put {{ $name }} into the text.
missing-translation: This text has no “$lang” version, so another language would be printed there. Add one.
asks-nothing: The problem has no text and no prompt. Add the field “text”.
name-taken: “$name” already names a given or an earlier result. Choose another name, or use “symbol”.
no-exercises: There are no exercises to build a site from. Name your own with --exercises, or leave out --no-bank.
answer-too-long: The answer would pass the limit of $limit figures or the power of ten ±$power. Check the ranges and their places.
bad-amount: “$text” is not an amount. Write a number in the given's own unit, such as 0.05, or a per cent, such as 2%.
unknown-mistake: “$name” is not the code of a known mistake. The manual lists them, such as truncated or sum-rule-on-product.
cause-mistake: The mistake in “about” always gave the right answer. Change the ranges or their places.
harmless-mistake: "The mistake “$mistake” gives the right answer in most draws. Change the numbers, or write “about: none” if the question does not test it."
uninvited-mistake: "No mistake in “about” can be made in this question. Use one of: $known."
idle-not-a-number: "“$name” has no effect here: the answer is an option or a unit, which is right or wrong as a whole. Remove it."
idle-replaced: "“$name” has no effect here: “uncertainty” or “limit” takes its place. Remove it."
idle-not-a-temperature: "“$name” has no effect here: this is not a temperature. Remove it."
idle-notation: "“$name” has no effect here: an exact number, or one with an uncertainty, chooses its own notation. Remove it."
idle-step: "“$name” has no effect here: “figures” sets the step. Remove it."
idle-class: "“$name” has no effect here: “accuracy_class” gives the accuracy. Remove it."
idle-no-uncertainty: "“$name” has no effect here: no uncertainty is propagated. Remove it."
idle-aim: "“$name” has no effect here: the result is rounded by its uncertainty. Remove it."
idle-want: "“$name” has no effect here: it does not go with this “want”. Remove it."
idle-overridden: "“$name” has no effect here: every case has its own. Remove it."
idle-tolerance: "“$name” has no effect here: these questions are counts, roundings, options or units. Remove it."
constant-guess: "The guess “$answer” earns at least some marks on $percent % of sheets. Widen the ranges, so that the answer varies more, or add “guessable: true” if it is meant so."
copied-given: Copying “$name” from the question earns marks in $percent % of draws. Change the ranges, or ask for something else.
shared-key: This part has the same answer as part $letter in $percent % of draws. Change one of them, or leave it out.
idle-estimate: "“$name” has no effect here: only a plain scale with no stated accuracy is read between its marks. Remove it."
own-or-drawn: Drawn readings need the field “$name”. For your own readings, give only their list, “unit” and “symbol”.
count-of-readings: "With “around”, “readings” is how many to draw: a whole number from $least. For your own readings, leave “around” out."
needs-count: “$name” must be a whole number above zero, with no unit.
uneven-lists: The lists of values and bars must be equally long, but they have $lengths items. Add what is missing.
bad-topic: “$topic” will not do as a topic. Use up to 80 letters, digits, spaces and hyphens.
topic-near: “$topic” is a topic of your own, with no lesson.
ragged-table: Each row of the table needs $count cells, as the first has. Write "" for an empty one.
cause-short-bars: The error bars were too short to draw different lines through. Make “bar” at least a twentieth of the range of y.
not-yet-measured: “$name” depends on what the student measures, so no sheet can print it or build a given from it. Name it in words, or write {{ $name.symbol }}.
drawn-in-lab: In a lab, “$name” cannot be a drawn series, table or instrument. Give your own readings, or let the student measure it.
record-once: "The student must record “$name” once, before it is used. Put one {record: $name} among the first parts."
cause-implausible: the made-up readings fall outside the plausible range
plot-needs-column: This formula must use the column “$name”.
no-outlier: No reading of “$name” lies clearly apart from the rest, so the key takes the one farthest from the median. Move that reading further out, or do not ask about an outlier.
example-differs: $sides $how
example-sides-whole: For the example's numbers our key is $ours, and yours is $theirs.
example-sides-part: For the example's numbers our key to part $letter is $ours, and yours is $theirs.
example-in-value: They differ in value. Check the formula, the units and what was assumed, and then your own key.
example-in-digits: They differ only in digits. Check which numbers are exact and how the result is to be rounded, and then your own key.
example-in-unit: Their units measure different things. Check the formula and the units.
example-in-uncertainty: They agree in value, and differ in the uncertainty. Check the method and the rule book.
example-unreadable: Yours cannot be read. Write one number with its unit, such as 7.7 g/mL.
example-lacks: "The example needs a number for each quantity that the answer rests on. Add: $names."
example-other-kind: An example cannot give “$name” like this. Write one quantity for a number, or a list of numbers for a series. For an instrument, give the value that it shows.
example-answer-count:
  one: This exercise has one question, so its example takes one answer.
  other: This exercise has $count parts, so its example takes a list of $count answers. Write "" for one that you do not know.
example-no-key: No key can be made from the example's numbers, since they are too close to call or do not suit the question. Use other numbers.
example-fits-no-case: The example's numbers meet the conditions of no case. Check them, or move the example into its own case.
example-in-lab: A lab is marked from each student's own readings, so it takes no example. Remove it.
