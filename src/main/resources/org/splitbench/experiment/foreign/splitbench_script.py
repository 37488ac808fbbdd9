"""Serves a problem's script to splitbench: its generator, its terms and its measures.

A fault of the user's is the answer to its call, so the process goes on to serve other runs.
"""

from __future__ import annotations

import inspect
import random
from time import perf_counter
from types import ModuleType
from typing import TYPE_CHECKING, Any, Callable, Mapping, NamedTuple

import splitbench_host as host

import numpy as np

if TYPE_CHECKING:
    from splitbench_host import Array

GENERATE, BIND, EVALUATE, HOLD, MEASURE = range(20, 25)
# EVALUATE names them by their places.
FUNCTIONS = ("value", "prox", "gradient", "lipschitz")
# What a function with *args may be given.
MOST_ARGUMENTS = 9


class Use(NamedTuple):
    """A term in a formula, with its variable's shape and its further arguments."""

    term: Mapping[str, Any]
    shape: tuple[int, ...]
    arguments: list[Any]


def place_of(function: Any) -> str:
    code = getattr(inspect.unwrap(getattr(function, "func", function)), "__code__", None)
    return host.place([(code.co_filename, code.co_firstlineno)] if code else [])


def arguments_of(value: Callable[..., Any]) -> tuple[int, list[str]]:
    """How many it needs, and the names of all that it takes."""
    try:
        declared = list(inspect.signature(value).parameters.values())
    except ValueError:
        return 1, ["v"]
    plain = [one for one in declared if one.kind in (one.POSITIONAL_ONLY, one.POSITIONAL_OR_KEYWORD)]
    names = [one.name for one in plain]
    for one in declared:
        if one.kind == one.VAR_POSITIONAL:
            names += [f"{one.name}{k + 1}" for k in range(MOST_ARGUMENTS)]
    return max(1, sum(one.default is one.empty for one in plain)), names or ["v"]


def describe_term(name: str, term: Any) -> str:
    if not isinstance(term, Mapping) or not all(callable(term[key]) for key in FUNCTIONS[:3] if key in term):
        raise TypeError(f'the term {name} must be a dict of functions, as in {{"value": value, "prox": prox}}')
    least, names = arguments_of(term["value"]) if "value" in term else (1, ["v"])
    bound = term.get("lipschitz", "")
    facts = [name, ",".join(term), bool(term.get("convex")), "" if callable(bound) else bound, least, ",".join(names)]
    return "\t".join(["term", *map(str, facts), *(place_of(term.get(key)) for key in FUNCTIONS)])


def describe_measure(name: str, measure: Any) -> str:
    if not isinstance(measure, Mapping) or not callable(measure.get("value")):
        raise TypeError(f'the measure {name} must be a dict with a function, as in {{"value": value, "better": "higher"}}')
    facts = [name, ",".join(measure), measure.get("better", ""), bool(measure.get("rate")), measure.get("label", "")]
    return "\t".join(["measure", *(" ".join(str(fact).split()) for fact in facts)])


def describe(module: ModuleType) -> str:
    """The lines that ProblemScript.java reads."""
    lines = [host.interpreter()]
    if hasattr(module, "generate"):
        lines.append("generate\t" + place_of(module.generate))
        for name, keyword in inspect.signature(module.generate).parameters.items():
            if name not in ("rng", "seed"):
                lines += [f"setting\t{line}\t" for line in host.describe_keyword(keyword)]
    lines += [describe_term(*each) for each in dict(getattr(module, "TERMS", {})).items()]
    return "\n".join(lines + [describe_measure(*each) for each in dict(getattr(module, "MEASURES", {})).items()])


def packed(group: str, name: str, value: Any) -> tuple[str, Array]:
    """A line that names it, and its array. A sparse matrix goes as it comes to host.shaped."""
    try:
        if hasattr(value, "tocoo"):
            cells = value.tocoo()
            table = np.column_stack([cells.row + 1, cells.col + 1, host.numbers(cells.data)])
            return f"{group} sparse {name}", np.vstack([table, [*cells.shape, 0]])
        array = host.numbers(value)
    except TypeError as fault:
        raise TypeError(f"generate returns {name}: {fault}") from None
    return f"{group} {'dense' if array.ndim == 2 else 'vector'} {name}", array


def generate(function: Callable[..., Any], arrays: list[Array]) -> None:
    given = {name: host.value_of(form, array) for _, form, name, array in host.briefed(arrays)}
    seed = given.pop("seed")
    random.seed(seed)
    np.random.seed(seed if seed < 2**32 else divmod(seed, 2**32))
    wanted = inspect.signature(function).parameters
    given.update({name: value for name, value in (("rng", np.random.default_rng(seed)), ("seed", seed)) if name in wanted})
    made = function(**given)
    if not isinstance(made, Mapping):
        raise TypeError(f"generate must return a dict of arrays, but this is {type(made).__name__}")
    parts = []
    for name, value in made.items():
        held_out = name == "test" and isinstance(value, Mapping)
        parts += [packed("test", *each) for each in value.items()] if held_out else [packed("input", name, value)]
    names = np.frombuffer("\n".join(line for line, _ in parts).encode(), np.uint8)
    host.send(host.ANSWER, [], [host.numbers(names), *(array for _, array in parts)])


def read_only(form: str, shape: Array, entries: Array) -> Any:
    """Later calls and other runs get the same array."""
    value = host.shaped(form, shape, entries)
    (value.data if form == "sparse" else value).flags.writeable = False
    return value


def hold(uses: dict[float, Any], arrays: list[Array]) -> None:
    """The first array has the instance's number and the uses to forget, and the second names its arrays."""
    number, *forgotten = arrays[0].tolist()
    for old in forgotten:
        del uses[old]
    data: dict[str, Any] = {}
    for line, shape, entries in zip(host.text(arrays[1]).splitlines(), arrays[2::2], arrays[3::2]):
        group, form, name = line.split(" ", 2)
        (data.setdefault("test", {}) if group == "test" else data)[name] = read_only(form, shape, entries)
    uses[number] = data
    host.send(host.ANSWER, [])


def measured(name: str, function: Callable[..., Any], data: dict[str, Any], arrays: list[Array]) -> float:
    rows, cols = map(int, arrays[0][1:])
    value = function(arrays[1].reshape((rows,) if cols == 1 else (rows, cols), order="F").copy(), dict(data))
    if value is not None and (np.size(value) != 1 or np.asarray(value).dtype.kind not in "fiub"):
        raise TypeError(f"the measure {name} must return one number, but returns {type(value).__name__} of shape {np.shape(value)}")
    return float("nan") if value is None else float(np.asarray(value).item())


def bind(terms: list[Mapping[str, Any]], uses: dict[float, Any], arrays: list[Array]) -> None:
    """The first array has the use's number, its term, the variable's shape, and the uses to forget."""
    number, term, rows, cols, *forgotten = arrays[0].tolist()
    for old in forgotten:
        del uses[old]
    arguments = []
    for form, shape, entries in zip(host.text(arrays[1]).split(), arrays[2::2], arrays[3::2]):
        arguments.append(host.value_of(form, entries) if form in ("number", "whole") else read_only(form, shape, entries))
    uses[number] = Use(terms[int(term)], (int(rows),) if cols == 1 else (int(rows), int(cols)), arguments)
    host.send(host.ANSWER, [])


def evaluate(function: Callable[..., Any], use: Use, arrays: list[Array]) -> None:
    """The first array has the use's number, the function, and the step of a proximal map."""
    points = [point.reshape(use.shape, order="F") for point in arrays[1:]]
    steps = arrays[0][2:].tolist()
    before = perf_counter()
    result = function(*points, *steps, *use.arguments)
    seconds = perf_counter() - before
    host.send(host.ANSWER, [seconds], [host.numbers(result)])


def serve(module: ModuleType) -> None:
    host.send_text(host.DESCRIPTION, describe(module))
    terms = list(dict(getattr(module, "TERMS", {})).values())
    measures = dict(getattr(module, "MEASURES", {}))
    uses: dict[float, Any] = {}
    while True:
        kind, arrays = host.receive()
        function: Any = None
        try:
            if kind == EVALUATE:
                use = uses[arrays[0][0]]
                function = use.term[FUNCTIONS[int(arrays[0][1])]]
                evaluate(function, use, arrays)
            elif kind == BIND:
                bind(terms, uses, arrays)
            elif kind == HOLD:
                hold(uses, arrays)
            elif kind == MEASURE:
                values = []
                for name, measure in measures.items():
                    function = measure["value"]
                    values.append(measured(name, function, uses[arrays[0][0]], arrays))
                host.send(host.ANSWER, values)
            else:
                function = module.generate
                generate(function, arrays)
        except Exception as fault:
            host.send_text(host.REFUSE, "\n".join(host.explain(fault, place_of(function))))
