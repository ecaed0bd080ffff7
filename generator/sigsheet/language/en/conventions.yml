ties-half-up: An exact 5 rounds away from zero (2.45 → 2.5).
ties-half-even: An exact 5 rounds to the even digit (2.45 → 2.4, 2.55 → 2.6).
zeros-accepted: The trailing zeros of a whole number do not count in a calculation. An answer of 1.20 × 10³ may be written 1200.
zeros-partial: The trailing zeros of a whole number do not count. Show significant zeros with a power of ten (1.20 × 10³, not 1200).
square-n: A square or a cube keeps as many significant figures as its base.
square-n-1: A square or a cube keeps one significant figure fewer than its base.
implied-units: Take a number given with no uncertainty to be uncertain by $units in its last place (2.37 by $example).
propagation-quadrature: Contributions to an uncertainty combine in quadrature, as the root of the sum of their squares.
propagation-worst-case: Contributions to an uncertainty are added (the worst case).
propagation-finite-difference: An input \(x\) with the uncertainty \(u\) contributes to that of the result \(f\) by \(\frac{1}{2}\abs{f(x + u) - f(x - u)}\). They combine as the root of the sum of their squares.
uncertainty-1-nearest: Round an uncertainty to one significant figure, and the value to the same place.
uncertainty-1-up: Round an uncertainty up to one significant figure, and round the value to the same place.
uncertainty-2-nearest: Round an uncertainty to two significant figures, and the value to the same place.
uncertainty-2-up: Round an uncertainty up to two significant figures, and round the value to the same place.
uncertainty-2-if-leading-1-nearest: Round an uncertainty to one significant figure (two if it starts with 1), and the value to the same place.
uncertainty-2-if-leading-1-up: Round an uncertainty up to one significant figure (two if it starts with 1), and round the value to the same place.
resolution-unpadded: An uncertainty that comes straight from a scale or a display takes no added zero, as in (35.8 ± 0.1) g.
form-plus-minus: Write a result like $result.
form-concise: Write a result with a standard uncertainty like $result.
form-named: Write a result with a standard uncertainty like \(m\) = $value, \(u(m)\) = $uncertainty, and not with ±.
calorie-joules: 1 cal = $joules J.
figures-rules: Round each calculated result by the rules of significant figures, unless the question says otherwise.
scale-nearest-mark: Read a scale to the nearest mark.
scale-estimated-digit: Read a scale to one estimated digit past its finest mark (21.6 mL between 21 and 22).
reading-division: One reading is uncertain by one division.
reading-half-division: One reading is uncertain by half a division. A length, which is read at both ends, is uncertain by a whole one.
reading-last-digit: One reading is uncertain by 1 in its last digit.
series-by-level: A mean is uncertain by the average deviation, or in advanced work by the standard deviation of the mean.
series-half-range: A mean is uncertain by half the range of its readings.
series-deviation: A mean is given with the standard deviation of its readings.
slope-half-spread: A slope is uncertain by half the difference between the steepest and the flattest line.
slope-worst-line: A slope is uncertain by its distance from the worst acceptable line's.
