alt-paper: Empty graph paper with $x across and $y up.
alt-points: The points of the table, plotted with $x across and $y up.
alt-lines: The finished plot of $y against $x, with the points and what is drawn through them.
ask-trend: How does $y depend on $x?
trend-x: $y is proportional to $x
trend-linear: $y changes linearly with $x, but is not proportional to it
trend-x^2: $y is proportional to the square of $x
trend-1/x: $y is inversely proportional to $x
constant-x: Divide one quantity by the other. The ratio is nearly constant.
constant-x^2: The plain ratio grows, so divide by the square. That ratio is nearly constant.
constant-1/x: One falls as the other grows, so multiply them. The product is nearly constant.
constant-ratio: A line through the origin needs a constant ratio. Only this one is nearly constant.
ratio-varies: The ratio is not constant, so the quantities are not proportional.
equal-steps: But equal steps in $x give nearly equal steps in $y.
ask-straighten: Which plot gives a straight line through the origin?
against: $y against $x
ask-slope-free: On a graph of $y against $x, draw the best straight line through the points. Find its slope, with its unit.
ask-slope-origin: On a graph of $y against $x, draw the best straight line through the origin. Find its slope, with its unit.
ask-intercept: At what value does the best line cross the vertical axis?
ask-steepest-free: Find the slope of the steepest line that passes through all the error bars.
ask-steepest-origin: Find the slope of the steepest line through the origin and all the error bars.
ask-flattest-free: Find the slope of the flattest line that passes through all the error bars.
ask-flattest-origin: Find the slope of the flattest line through the origin and all the error bars.
ask-fit-free: Fit a straight line to $y against $x by least squares, with a free intercept. Give its slope with the standard uncertainty.
ask-fit-origin: Fit a straight line through the origin to $y against $x by least squares. Give its slope with the standard uncertainty.
work-out: Work out the values to be plotted.
draw-slope: Plot the points, and draw one straight line that leaves them evenly on both sides.
draw-steepest: Turn the line as steep as it goes while it still touches every error bar. It is the solid line; the flattest is dashed.
draw-flattest: Turn the line as flat as it goes while it still touches every error bar. It is the solid line; the steepest is dashed.
rise-over-run: Take two points far apart on the line, here at $left and $right. Divide the rise by the run.
intercept: Extend the best line to the vertical axis, and read the value there.
allowed: Lines drawn by hand differ, so any answer from $low to $high is right.
least-squares: The least-squares slope is a ratio of two sums over the points.
residuals: Add the squares of the points' vertical distances from the line. Divide by \(n - $lost\) and by the lower sum, and take the root.
with-range: $value (from $low to $high)
alt-histogram: "A histogram of $x. Number of bars: $count."
ask-count: How many readings were taken?
ask-share: What per cent of the readings lie between $low and $high?
ask-bin-mean: Find the mean, taking each reading to be at the middle of its bar.
add-heights: The height of a bar is the number of readings in it. Add the heights.
bin-share: Add the bars in that range, and divide by the number of all readings.
bin-mean: Multiply each bar's middle value by its height, add, and divide by the number of readings.
ask-plain-slope-free: On a graph of $y against $x, draw the best straight line through the points. Find its slope.
ask-plain-slope-origin: On a graph of $y against $x, draw the best straight line through the origin. Find its slope.
ask-uncertainty: Find the uncertainty of the slope.
take-half-spread: Take half the difference between the steepest and the flattest line through all the error bars.
take-worst-line: Take its difference from the slope of the worst line through all the error bars.
draw-all: The best line is solid, and has the slope $best. The dashed lines, the steepest and the flattest through all the error bars, have $high and $low.
by-half-spread: Halve the difference between the two extreme slopes.
by-worst-line: Take the extreme slope that is farther from the best one, and subtract.
ask-x: Draw the best straight line on a graph of $y against $x. Use it to find $x when $y is $level.
across-and-down: Go across from $level to the line, and then down to the horizontal axis.
