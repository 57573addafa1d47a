"""All printed numbers by name, and their comparison with ours.

A chapter lists its own in `printed.py`, as `PASSAGES`.
"""

from solarkit.book.comparison import Comparison
from solarkit.book.printed import Passage
from solarkit.errors import one_of
from solarkit.registry import gathered


def all_passages(until: str | None = None) -> dict[str, Passage]:
    return gathered("printed", "PASSAGES", until)


def compare(name: str) -> Comparison:
    """A worked example or table: its printed numbers beside the kit's.

    In a notebook it shows as one line, which unfolds into the whole comparison. A number agrees
    when ours, computed from the source's inputs, rounds to the printed digits. A misprint, a
    rounding by the source, and a number that is no test of the kit are each marked and explained.

    Parameters
    ----------
    name : str
        Such as "Example 7.9" or "Table 7.3" from Masters, "Lecture Example 4.3" or
        "Widén Problem 7". An unknown name is answered with all that there are.

    Returns
    -------
    Comparison
        `summary` is the one line. Each of its `numbers` has a `label`, the `printed` digits, the
        `computed` value and a `unit`. `print` shows them all.

    Raises
    ------
    AssertionError
        If a computed number differs from the page in a way that is not accounted for.

    Examples
    --------
    >>> compare("Example 7.9").summary
    'Example 7.9: both numbers agree'
    >>> print(compare("Example 7.9"))  # doctest: +ELLIPSIS
    Masters, Example 7.9: Beam on a collector in Atlanta
    Quantity           Printed  Computed  Unit  Agrees
    cos θ              0.7725   0.772...        ✓
    Beam on collector  697      696.8     W/m²  ✓
    As in the book, ...
    """
    passages = all_passages(until=str(name))
    name = one_of("The example", name, passages)
    passage = passages[name]
    heading = f"{passage.citation(name)}: {passage.title}"
    comparison = Comparison(name, heading, list(passage.numbers()), passage.note)
    if not all(number.agrees for number in comparison.numbers):
        raise AssertionError(f"The kit no longer agrees with the printed page.\n{comparison}")
    return comparison
