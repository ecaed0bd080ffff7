# Letters that Unicode does not split into a plain letter and a mark, as typed without them.
ł: l
ø: o
đ: d
ı: i
æ: ae
œ: oe
