id: caliper-standard-uncertainty
topic: instruments
level: advanced
title:
  en: From a limit to a standard uncertainty
  pl: Od niepewności granicznej do standardowej
text:
  en: The width of a block is measured with a caliper. The manufacturer gives its accuracy as {{ a_accuracy }}.
  pl: Szerokość klocka zmierzono suwmiarką. Według producenta jej niepewność graniczna to {{ a_accuracy }}.
cases:
  - given:
      width: {from: 11.1, to: 78.9, unit: mm}
      a: {instrument: caliper, shows: width, resolution: 0.1, unit: mm, counts: 1}
  - given:
      width: {from: 11.1, to: 78.9, unit: mm}
      a: {instrument: caliper, shows: width, resolution: 0.1, unit: mm, counts: 3}
  - given:
      width: {from: 11.1, to: 78.9, unit: mm}
      a: {instrument: caliper, shows: width, resolution: 0.1, unit: mm, counts: 5}
parts:
  - {read: a, want: value}
  - {read: a, want: standard, about: root-3-forgotten}
