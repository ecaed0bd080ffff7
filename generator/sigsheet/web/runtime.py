from collections.abc import Callable

Fetch = Callable[[str], str]
