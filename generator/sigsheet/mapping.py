"""How work that could be spread over cores is handed on."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

# It is called like the built-in `map`. It may start at once, and in other processes, so its
# function and items must be fit for pickling.
Map = Callable[[Callable[[Any], Any], Sequence[Any]], Iterator[Any]]
