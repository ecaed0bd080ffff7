# What a student may write after a count of figures or places.
words: s.f., s.f, sf, sig fig, sig figs, sig. figs., significant figure, significant figures,
  significant digits, figure, figures, digit, digits, d.p., d.p, dp, decimal place, decimal places, places
