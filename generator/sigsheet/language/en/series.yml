mean: Add the readings and divide by their number, $count.
squares: Find each reading's deviation from the mean, and square it.
deviations: Find each reading's deviation from the mean.
deviation: Add the squares, divide by \(n - 1\) and take the root.
of-mean: "The mean is known better than one reading: divide \\(s\\) by \\(\\sqrt{n}\\)."
typical: Add the deviations without their signs, and divide by the number of readings.
divide: Divide both the mean and its uncertainty by the exact count, $times.
repeats: The uncertainty of a mean is \(s/\sqrt{n}\). Solve for \(n\).
repeats-whole: Take the next whole number up. Many more would gain little, because the instrument's part does not shrink.
