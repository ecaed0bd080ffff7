ask-proper: Which one is written properly by the rules of the SI?
ask-rule: Which rule of writing is broken in “$form”?
ask-rewrite: Rewrite “$form” properly. Keep its digits.
proper-is: The proper form is $form
breaks: Not “$form”. $rule It should be “$proper”.
italic-unit: A unit symbol is upright, not italic.
upright-symbol: The symbol of a quantity is italic.
unit-case: Capital and small letters in a symbol cannot be swapped.
unit-plural: A symbol takes no plural.
unit-full-stop: A symbol takes no full stop.
unit-abbreviation: A unit is written with its symbol, not with an abbreviation.
name-case: The name of a unit starts with a small letter.
names-and-symbols: Names and symbols do not mix.
names-with-signs: Names of units take no slash, dot or power.
unit-spacing: A space stands before the unit, also before % and °C.
angle-spacing: No space stands before the sign for degrees of angle.
unit-product: Multiplied units are parted by a space or a dot.
two-slashes: A unit has at most one slash.
denominator-brackets: A product after a slash needs brackets.
double-prefix: A symbol takes only one prefix.
prefix-on-kilogram: Multiples of mass build on the gram, not the kilogram.
prefix-apart: A prefix is joined to its symbol.
prefix-alone: A prefix never stands alone.
prefix-below: A prefix is better put in the numerator than in the denominator.
odd-prefix: Prefer a power of 1000, unless h, da, d or c is customary.
every-value: Each of several values has its own unit.
result-brackets: A unit shared by a value and its uncertainty follows brackets.
decimal-mark: One text keeps to one decimal mark.
digit-grouping: Digits are grouped with thin spaces only.
concise-form: An uncertainty in brackets follows the last digits of the value, before the unit.
abbreviations: s=sec h=hr cm³=cc A=amp
capital-names: [newtons | Newtons, joules | Joules, watts | Watts, pascals | Pascals, volts | Volts]
mixed-names: [m/s | m per second, km/h | km per hour, J/kg | joules per kg, N/m | newtons per m]
signed-names:
  - metres per second | metres/second
  - joules per kilogram | joules/kilogram
  - square metres | metres²
