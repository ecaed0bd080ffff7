convert: Convert $quantity to $unit.
best-prefix: Write $quantity with the prefix that puts the number between 1 and 1000. Use only prefixes for powers of 1000.
choose-prefix: Take the largest power of 1000 that is not more than the value. That gives $unit.
ask-symbol: Write the symbol of the SI unit of $quantity.
ask-quantity: Which quantity is measured in $unit?
ask-base: Express the $name ($unit) in SI base units.
measures: The SI unit of $quantity is the $name, $unit.
defined: Start from its definition.
to-base: Put in the base units of each named unit, and collect the powers.
is-in: $symbol in $unit
ask-formula: In $formula, take $units. What is the unit of $symbol?
ask-formula-base: In $formula, take $units. Write the unit of $symbol in SI base units.
units-for-symbols: Put each unit in place of its symbol. Plain numbers have no unit.
prefix-means: The prefix $prefix is read “$name”.
ask-prefixed: Write the symbol, with its prefix, of the unit that equals $size.
ask-power: Find \(n\) if $equation.
