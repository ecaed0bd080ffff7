"""Mistakes in reading a histogram."""

from fractions import Fraction

from sigsheet.solving.mistakes.declaring import Results, mistake
from sigsheet.solving.mistakes.tasks import ReadingAHistogram


@mistake("tallest-bar", lesson="statistics")
def tallest_bar(task: ReadingAHistogram) -> Results:
    if task.want == "count":
        yield Fraction(max(task.counts))


@mistake("bars-counted", lesson="statistics")
def bars_counted(task: ReadingAHistogram) -> Results:
    if task.want == "count":
        yield Fraction(len(task.counts))
    if task.want == "share":
        yield Fraction(100 * len(task.asked_bars), len(task.counts))


@mistake("count-for-share", lesson="statistics")
def count_for_share(task: ReadingAHistogram) -> Results:
    if task.want == "share":
        yield Fraction(sum(task.counts[index] for index in task.asked_bars))


@mistake("other-bars", lesson="statistics")
def other_bars(task: ReadingAHistogram) -> Results:
    """At either end of the range, one bar too many or too few is added."""
    if task.want == "share":
        start, stop = task.asked_bars.start, task.asked_bars.stop
        for move in (-1, 1):
            yield Fraction(100 * sum(task.counts[start + move : stop]), task.total)
            yield Fraction(100 * sum(task.counts[start : stop + move]), task.total)


@mistake("heights-ignored", lesson="statistics")
def heights_ignored(task: ReadingAHistogram) -> Results:
    """The plain mean of the bars' middles is given, or the middle of the tallest."""
    if task.want == "mean":
        yield sum(task.centres, Fraction(0)) / len(task.centres)
        yield task.centres[task.counts.index(max(task.counts))]


@mistake("edges-for-middles", lesson="statistics")
def edges_for_middles(task: ReadingAHistogram) -> Results:
    if task.want == "mean":
        half_width = (task.centres[1] - task.centres[0]) / 2
        yield task.mean - half_width
        yield task.mean + half_width
