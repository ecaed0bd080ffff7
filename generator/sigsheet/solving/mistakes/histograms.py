"""Mistakes in reading a histogram."""

from fractions import Fraction

from sigsheet.solving.mistakes.declaring import Results, mistake
from sigsheet.solving.mistakes.tasks import ReadingAHistogram


@mistake("tallest-bar", lesson="statistics")
def tallest_bar(task: ReadingAHistogram) -> Results:
    """Yield the count of the tallest bar alone, where all the readings are to be counted."""
    if task.want == "count":
        yield Fraction(max(task.counts))


@mistake("bars-counted", lesson="statistics")
def bars_counted(task: ReadingAHistogram) -> Results:
    """Yield the count or the share of the bars, and not of the readings in them."""
    if task.want == "count":
        yield Fraction(len(task.counts))
    if task.want == "share":
        yield Fraction(100 * len(task.asked_bars), len(task.counts))


@mistake("count-for-share", lesson="statistics")
def count_for_share(task: ReadingAHistogram) -> Results:
    """Yield the number of readings in the bars, where their per cent is asked for."""
    if task.want == "share":
        yield Fraction(sum(task.counts[index] for index in task.asked_bars))


@mistake("other-bars", lesson="statistics")
def other_bars(task: ReadingAHistogram) -> Results:
    """Yield the share with one bar too many or too few, at either end of the range."""
    if task.want == "share":
        start = task.asked_bars.start
        stop = task.asked_bars.stop
        for move in (-1, 1):
            yield Fraction(100 * sum(task.counts[start + move : stop]), task.total)
            yield Fraction(100 * sum(task.counts[start : stop + move]), task.total)


@mistake("heights-ignored", lesson="statistics")
def heights_ignored(task: ReadingAHistogram) -> Results:
    """Yield the plain mean of the bars' middles, and the middle of the tallest bar."""
    if task.want == "mean":
        yield sum(task.centres, Fraction(0)) / len(task.centres)
        tallest = task.counts.index(max(task.counts))
        yield task.centres[tallest]


@mistake("edges-for-middles", lesson="statistics")
def edges_for_middles(task: ReadingAHistogram) -> Results:
    """Yield the mean with each reading taken at the left or the right edge of its bar."""
    if task.want == "mean":
        half_width = (task.centres[1] - task.centres[0]) / 2
        yield task.mean - half_width
        yield task.mean + half_width
