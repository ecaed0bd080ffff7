format: 1
id: tie
topic: rounding
given: {x: 2.45}
find: {round: x, figures: 2}
