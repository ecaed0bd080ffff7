mean: Add the readings and divide by their number, $count.
squares: Find each reading's deviation from the mean, and square it.
deviations: Find each reading's deviation from the mean.
deviation: Add the squares, divide by \(n - 1\) and take the root.
of-mean: "The mean is known better than one reading: divide \\(s\\) by \\(\\sqrt{n}\\)."
typical: Add the deviations without their signs, and divide by the number of readings.
divide: Divide both the mean and its uncertainty by the exact count, $times.
repeats: The uncertainty of a mean is \(s/\sqrt{n}\). Solve for \(n\).
repeats-whole: Take the next whole number up. Many more would gain little, because the instrument's part does not shrink.
half-range: Subtract the smallest reading from the largest, and halve the difference.
leave-out: Leave out the reading that lies far from the rest.
outlier: The other readings lie from $low to $high. One is far outside that range.
type-b: That is type A. For type B, divide the instrument's maximum uncertainty by \(\sqrt{3}\).
both-types: Combine the two as the root of the sum of their squares.
expand: Multiply the standard uncertainty by the coverage factor.
weights: Give each result the weight \(w = 1/u^2\).
weighted: Multiply each value by its weight, add, and divide by the sum of the weights.
of-weighted: The uncertainty is one over the root of the sum of the weights.
root-of-count: A count of random events is uncertain by its square root.
rate: Divide both the count and its uncertainty by the time.
