"""Prints what a caller may rely on in `feen.__all__`, a line each, so that an addition changes no line."""

import inspect
from collections.abc import Iterator
from inspect import Parameter

import feen

# Operators and protocols that are part of the API, though their names start with an underscore.
SPECIAL = set("__eq__ __getitem__ __setitem__ __delitem__ __len__ __iter__ __hash__ _repr_svg_".split())


def parameters(name: str, function: object) -> Iterator[str]:
    try:
        every = inspect.signature(function).parameters.values()  # type: ignore[arg-type]
    except (TypeError, ValueError):
        return
    named = [each for each in every if each.kind not in (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD)]
    yield f"{name} requires {[each.name for each in named if each.default is Parameter.empty]}"
    for place, each in enumerate(named):
        if each.kind != Parameter.KEYWORD_ONLY:
            yield f"{name} takes {each.name} at {place}"
        if each.kind != Parameter.POSITIONAL_ONLY:
            yield f"{name} takes {each.name} by name"
        if each.default is not Parameter.empty:
            yield f"{name} has the default {each.name}={each.default!r}"


def facts(name: str, value: object) -> Iterator[str]:
    yield f"{name} is {'callable' if callable(value) else 'an attribute'}"
    yield from parameters(name, value)
    if isinstance(value, type):
        yield from (f"{name} is a {base.__name__}" for base in value.__mro__[1:])
        # A tuple is unpacked, so it cannot gain a field.
        if hasattr(value, "_fields"):
            yield f"{name} has the fields {value._fields}"
        for member in vars(value):
            if member in SPECIAL or not member.startswith("_"):
                yield from facts(f"{name}.{member}", getattr(value, member))


if __name__ == "__main__":
    for name in feen.__all__:
        print(*facts(f"feen.{name}", getattr(feen, name)), sep="\n")
