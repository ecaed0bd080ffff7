# A first hint, by exercise, by kind of question or by shape of formula: see web/hints.py.
any: What is asked for, and in which unit? Which of the given numbers lead to it?
count: Where is the first digit that is not zero? Was each zero after it measured, or does it only hold a place?
count-places: How many digits stand after the decimal point, zeros too?
round: Which is the last digit that you keep? Is what follows it more or less than half?
scientific: How far must the point move to stand after the first digit that is not zero?
sum: If you write the numbers in a column, which one ends furthest to the left?
product: Which of the measured numbers has the fewest significant figures? Is any number exact?
power: How many significant figures do the measured numbers have? Is an exponent measured, or exact?
logarithm: Which digits of a logarithm come from the measurement, and which only from the power of ten?
concentration-from-ph: How many decimal places has the pH? What do they say about the figures of the result?
mixed: Which operation comes first, and how many digits are still significant after it?
estimate: What does each number become if you keep only one figure and its power of ten?
is-it-plausible: What thing of a known size could you compare this with?
check-the-calculator: What would you get with each number rounded to one figure?
random-or-systematic: Would this push every reading the same way, or now up and now down?
accurate-or-precise: Do the readings lie close to each other? Do they lie close to the true value?
per-cent-error: How large is the miss, and which of the two values should it be compared with?
zero-error: Does this instrument show too much or too little, and by how much?
options: Which options can you rule out, and why?
relative: What share of the value is its uncertainty? Are the two in the same unit?
absolute-uncertainty: The per cent is a share of what? How much is that share, in the quantity's own unit?
implied: What is the last written digit's place worth? How large is that beside the whole value?
figures-for: How large an uncertainty does this per cent allow? In which decimal place does that fall?
most-precise: Which uncertainty is the smallest share of its own value?
report: Which do you round first, the value or its uncertainty? In which place does that one end?
find-fault: Do the two numbers end in the same place? How many figures has the uncertainty?
read-concise: Which last digits of the value do the digits in brackets line up with?
uncertain-sum: In a sum or a difference, do you work with the uncertainties as they are, or in per cent? Do they ever subtract?
uncertain-product: How many per cent of its value is each uncertainty? Once you have the result's per cent, how much is that in its unit?
uncertain-power: How many per cent of the value is its uncertainty? How many times is that value a factor in the result?
uncertain-mixed: How far does the result move if you shift just one input by its uncertainty?
read: What is one division, or one unit of the last digit, worth here?
mean: Which one number stands best for all the readings? How far do they lie from it?
find-outlier: If you put the readings in order, which one stands apart?
repeats: By what factor must the uncertainty fall? How does it depend on the number of readings?
weighted-mean: Which result deserves more trust, and how does its uncertainty set its weight?
counted: Which number was really counted? How uncertain is a count of random events?
from-histogram: What does the height of one bar count, and which bars does the question mean?
agree: How large is the gap between the two values? How large a gap do the uncertainties allow?
trend: When the first quantity doubles, what does the second do?
straighten: Can you write the law as one expression equal to a constant times another?
line: Which straight line suits the points? Which two points on that line, far apart, are easy to read?
line-intercept: If you extend the line, where does it meet the vertical axis?
line-steepest: How far can you tilt the line upwards before it misses an error bar?
line-flattest: How far can you tilt the line downwards before it misses an error bar?
line-uncertainty: How much can the slope change while the line still meets every error bar?
line-x: If you go across from the measured value to the line, what lies straight below?
line-fit: Which sums does the formula for a least-squares slope need?
convert: How many of the one unit make the other? Should the number grow or shrink?
convert-temperature: Is this a temperature, or a change of temperature? Where is each scale's zero?
fahrenheit-and-celsius: Where does water freeze on each scale, and which scale has the larger degree?
best-prefix: Which power of 1000 brings the number between 1 and 1000?
prefix: Do you know this prefix from an everyday unit? Is its letter small or capital?
si-unit: In which formula or measurement have you met this quantity or unit?
unit-of: If you put each quantity's unit into the formula, what cancels?
writing: Have you checked each symbol's letter case, the spaces, and the signs between the units?
record: What is the smallest step that your instrument shows, and in which unit?
