round: Round each measured number to one significant figure, and calculate.
nearest-power: Take the nearest power of ten. Its exponent is $order.
any-from: This is an estimate, so any answer from $low to $high is right, if it has one or two significant figures.
ask-order: Estimate it to the nearest power of ten, $power, and write only \(n\).
ask-value: Estimate it to one significant figure, with no calculator.
