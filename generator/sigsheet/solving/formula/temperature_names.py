"""What the name of a quantity says about a temperature, in English or Polish."""

import re

# How the words for a change, a correction or an error begin.
_CHANGES = (
    "rise|drop|fall|change|increase|decrease|diff|depression|elevation|warming|cooling|gain|loss"
    "|corr|offset|err|unc|przyrost|wzrost|spadek|zmiana|r[oó][zż]nica|obni[zż]enie|podwy[zż]szenie"
    "|och[lł]odzenie|ogrzanie|poprawka|niepewno|b[lł][aą]d"
)
_DIFFERENCE = re.compile(
    r"Δ|[dD]elta|[dDu]_?T|[du]_?(?:[tθ](?:[fbkw]|emp)?|theta)(?![a-z])"
    rf"|(?i:(?:(?:t|temp|temperature)_?)?(?:{_CHANGES}))"
)
_UNCERTAINTY = re.compile(r"u_?[0-9AB]?")
_TEMPERATURE = re.compile(r"[tTθ]")
_CHANGE_OF_A_GAS = re.compile(r"(?:d|Δ|[dD]elta_?)[VpP]")
# Hot and cold, first and second, initial and final: two states, not two values of one.
_STATE = re.compile(
    r"(?:[tTθ]|[tT]emp)_?(?:[12hHcCLifgz]|hot|cold|high|low|source|sink|initial|final"
    r"|(?:grz|ch[lł]|gor|zim)\w*)|hot|cold"
)


def names_a_difference(name: str) -> bool:
    """Return whether it is a name such as dT or rise, which settles that it is a difference."""
    return bool(_DIFFERENCE.match(name))


def names_an_uncertainty(name: str) -> bool:
    """Return whether it is a name such as u, u1 or u_A."""
    return bool(_UNCERTAINTY.fullmatch(name))


def names_a_temperature(name: str) -> bool:
    """Return whether the name begins with t, T or θ."""
    return bool(_TEMPERATURE.match(name))


def names_a_change_of_a_gas(name: str) -> bool:
    """Return whether it is a name such as dV or Δp."""
    return bool(_CHANGE_OF_A_GAS.match(name))


def names_a_state(name: str) -> bool:
    """Return whether it is a name such as T1 or Thot, as against a measured or accepted value."""
    return bool(_STATE.fullmatch(name))
