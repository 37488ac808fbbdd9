"""Runs one Python method for splitbench, which starts it and speaks to it over two pipes.

Channel.java describes the messages. The arguments are the method's file, the user's name for it, and the
folder that holds all that was copied with it. splitbench_script.py serves a problem's script over the same pipes.
To import this module starts nothing, since workers do that.
"""

from __future__ import annotations

import faulthandler
import importlib.util
import inspect
import io
import os
import random
import signal
import struct
import sys
import threading
import traceback
from time import perf_counter
from types import GeneratorType, ModuleType
from typing import TYPE_CHECKING, Any, BinaryIO, Callable, Iterator, Mapping, Sequence

RUN, NEXT, END, ANSWER, REFUSE = range(1, 6)
DESCRIPTION, YIELD, ERROR, REFUSAL, ENDED = range(6, 11)
START, RESIDUAL, DATA, MINIMIZE, LINEARIZE, PROX, GRADIENT, APPLY, ADJOINT = range(11, 20)
SOLUTION = -2
PARTS = {"solution": SOLUTION, "multiplier": -1, "x": 0, "y": 1}
PAIR = struct.Struct("<2d")
GREETING = b"\0splitbench\n"
SCRIPT = "SPLITBENCH_SCRIPT"


class Pipes:
    """The line to splitbench. The script's threads take turns on it, and its workers have none."""

    incoming: io.BufferedReader
    outgoing: BinaryIO
    held = False
    turn = threading.Lock()


def take_pipes() -> None:
    """They leave the standard streams, so that whatever the method prints goes to its log."""
    sys.stdout.flush()
    Pipes.incoming = io.BufferedReader(io.FileIO(os.dup(0)), 1 << 16)
    Pipes.outgoing = os.fdopen(os.dup(1), "wb", buffering=1 << 16)
    Pipes.held = True
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    Pipes.outgoing.write(GREETING)
    Pipes.outgoing.flush()


def send_text(kind: int, message: str) -> None:
    """Without NumPy, since its absence is one of the things to be told."""
    codes = message.encode("utf-8", "replace")
    Pipes.outgoing.write(struct.pack(f"<{4 + len(codes)}d", kind, 2 + len(codes), len(codes), 1, *codes))
    Pipes.outgoing.flush()


try:
    import numpy as np
except ImportError as missing:
    take_pipes()
    send_text(ERROR, f"{sys.executable} cannot import NumPy ({missing}); set SPLITBENCH_PYTHON to one that can")
    sys.exit(1)

if TYPE_CHECKING:
    # NumPy has had it only since 1.21.
    from numpy.typing import NDArray

    Array = NDArray[np.float64]

DOUBLE = np.dtype("<f8")


def text(array: Array) -> str:
    return array.astype(np.uint8).tobytes().decode()


def numbers(value: Any) -> Array:
    if type(value) is np.ndarray and value.ndim == 1 and value.dtype == DOUBLE:
        return value
    array = np.asarray(value.toarray() if hasattr(value, "toarray") else value)
    if array.dtype.kind not in "fiub" or array.ndim > 2:
        found = f"{array.ndim} axes of {array.dtype}" if isinstance(value, np.ndarray) else type(value).__name__
        raise TypeError(f"a vector or a matrix of real numbers is needed, but this is {found}")
    return array.astype(DOUBLE, copy=False)


def send(kind: int, scalars: Sequence[float], arrays: Sequence[Array] = ()) -> None:
    """The scalars are the message's first array."""
    count, pieces = len(scalars) + 2, []
    for array in arrays:
        count += array.size + 2
        pieces += [PAIR.pack(*array.shape) if array.ndim == 2 else PAIR.pack(array.size, 1), array.tobytes("F")]
    Pipes.outgoing.write(struct.pack(f"<{len(scalars) + 4}d", kind, count, len(scalars), 1, *scalars))
    Pipes.outgoing.writelines(pieces)
    Pipes.outgoing.flush()


class Dismissed(BaseException):
    """splitbench has closed the pipes."""


def receive() -> tuple[int, list[Array]]:
    """Each array is flat and new, so the method may change it."""
    head = Pipes.incoming.read(PAIR.size)
    if len(head) < PAIR.size:
        raise Dismissed
    kind, left = PAIR.unpack(head)
    arrays = []
    while left > 0:
        rows, cols = PAIR.unpack(Pipes.incoming.read(PAIR.size))
        arrays.append(np.empty(int(rows * cols), DOUBLE))
        Pipes.incoming.readinto(arrays[-1].data)
        left -= 2 + rows * cols
    return int(kind), arrays


class Clock:
    """The time spent in calls to splitbench, which counts its own share of them."""

    away = 0.0


def call(kind: int, scalars: Sequence[float], *vectors: Any) -> list[Array]:
    if not Pipes.held:
        raise RuntimeError("a worker process cannot call the problem; send it arrays, or use a pool of threads")
    with Pipes.turn:
        before = perf_counter()
        send(kind, scalars, [numbers(vector) for vector in vectors])
        reply, arrays = receive()
        Clock.away += perf_counter() - before
    if reply == REFUSE:
        raise ValueError(text(arrays[0]))
    return arrays


class Run:
    """What the host keeps of the present run, and tells splitbench at a yield."""

    penalty = 0.0
    penalty_read = False


class Absent(KeyError):
    """The problem lacks what the method asks for, so the method is not for this problem."""

    def __str__(self) -> str:
        return str(self.args[0])


class Named(Mapping[str, Any]):
    """A problem's data or settings. A value is fetched when it is first used."""

    def __init__(self, what: str, sources: dict[str, Callable[[], Any]]) -> None:
        self._what = what
        self._sources = sources
        self._known: dict[str, Any] = {}

    def __getitem__(self, name: str) -> Any:
        if name not in self._sources:
            others = "it has " + ", ".join(self) if self else "it hands over none"
            raise Absent(f"the problem has no {self._what} '{name}'; {others}")
        if name not in self._known:
            self._known[name] = self._sources[name]()
        return self._known[name]

    def __contains__(self, name: object) -> bool:
        return name in self._sources

    def __iter__(self) -> Iterator[str]:
        return iter(self._sources)

    def __len__(self) -> int:
        return len(self._sources)

    def __repr__(self) -> str:
        return f"<{self._what}: {', '.join(self)}>"


class Block:
    """One variable of the model, with its operator M and its terms."""

    def __init__(self, index: int, facts: Array) -> None:
        self._index = index
        self.norm = float(facts[0])
        self.lipschitz = float(facts[1])
        self.samples = int(facts[2])
        self.row_lipschitz = float(facts[3])

    def minimize(self, u: Array, pull: Array, beta: float, shift: float = 0) -> Array:
        return call(MINIMIZE, (self._index, beta, shift), u, pull)[0]

    def linearize(self, u: Array, pull: Array, weight: float) -> Array:
        return call(LINEARIZE, (self._index, weight), u, pull)[0]

    def prox(self, v: Array, step: float) -> Array:
        return call(PROX, (self._index, step), v)[0]

    def gradient(self, v: Array, rows: Any = None) -> Array:
        if rows is None:
            return call(GRADIENT, (self._index,), v)[0]
        return call(GRADIENT, (self._index, 0), v, self._indices(rows))[0]

    def _indices(self, rows: Any) -> Any:
        """A slice and a mask mean what they do in NumPy. splitbench checks the range."""
        if isinstance(rows, slice):
            return np.arange(*rows.indices(self.samples))
        array = np.asarray(rows)
        if array.dtype.kind == "b":
            if self.samples and array.shape != (self.samples,):
                raise IndexError(f"a mask needs an entry for each of the {self.samples} rows, but has the shape {array.shape}")
            return np.flatnonzero(array)
        if array.size and array.dtype.kind not in "iu":
            found = type(rows).__name__ if array.dtype.kind == "O" else array.dtype
            raise TypeError(f"the rows must be integers, a slice or a mask, but are {found}")
        return array

    def apply(self, v: Array) -> Array:
        return call(APPLY, (self._index,), v)[0]

    def adjoint(self, w: Array) -> Array:
        return call(ADJOINT, (self._index,), w)[0]


class Problem:
    """What solve is given."""

    def __init__(self, name: str, data: Named, settings: Named, blocks: Sequence[Block], seed: int) -> None:
        self.name = name
        self.data = data
        self.settings = settings
        self.blocks = tuple(blocks)
        self.x = blocks[0]
        self.y = blocks[1] if len(blocks) > 1 else None
        # The second entry keeps these draws apart from those that made the instance.
        self.rng = np.random.default_rng([seed, 1])

    def penalty(self) -> float:
        Run.penalty_read = True
        return Run.penalty

    def start(self) -> tuple[Array, ...]:
        return tuple(call(START, ()))

    def residual(self, *values: Array) -> Array:
        return call(RESIDUAL, (), *values)[0]


def shaped(form: str, shape: Array, entries: Array) -> Any:
    rows, cols = map(int, shape)
    if form == "sparse":
        from scipy.sparse import csr_matrix

        i, j, stored = entries.reshape((3, -1))[:, :-1]
        return csr_matrix((stored, (i.astype(int) - 1, j.astype(int) - 1)), shape=(rows, cols))
    return entries.reshape((rows, cols), order="F") if form == "dense" else entries


def fetch(index: int, form: str, shape: Array) -> Any:
    before, away = perf_counter(), Clock.away
    value = shaped(form, shape, call(DATA, (index,))[0])
    Clock.away = away + perf_counter() - before
    return value


def value_of(form: str, array: Array) -> Any:
    if form == "text":
        return text(array)
    if form == "flag":
        return bool(array[0])
    number = float(array[0])
    return int(number) if form == "whole" and number.is_integer() else number


def briefed(arrays: list[Array]) -> Iterator[tuple[str, str, str, Array]]:
    """The first array names the others, a line each: the group, the form and the name."""
    for line, array in zip(text(arrays[0]).splitlines(), arrays[1:]):
        group, form, name = line.split(" ", 2)
        yield group, form, name, array


def begin(solve: Callable[..., Any], arrays: list[Array]) -> Any:
    groups: dict[str, dict[str, Any]] = {key: {} for key in ("run", "param", "setting", "data", "block")}
    for group, form, name, array in briefed(arrays):
        index = len(groups[group])
        if group == "data":
            groups[group][name] = lambda i=index, f=form, a=array: fetch(i, f, a)
        elif group == "setting" and not groups["run"]["has_settings"]:
            # They are in other units than the model. Asking for data makes splitbench start again in the user's.
            groups[group][name] = lambda: call(DATA, (0,))
        elif group == "setting":
            groups[group][name] = lambda f=form, a=array: value_of(f, a)
        else:
            groups[group][name] = Block(index, array) if group == "block" else value_of(form, array)
    # The process has served other runs, whose draws must not reach this one.
    random.seed(groups["run"]["seed"])
    np.random.seed(groups["run"]["seed"] % 2**32)
    Run.penalty, Run.penalty_read = groups["run"]["penalty"], False
    data, settings = Named("data", groups["data"]), Named("setting", groups["setting"])
    problem = Problem(groups["run"]["problem"], data, settings, list(groups["block"].values()), groups["run"]["seed"])
    return solve(problem, **groups["param"])


def further_number(key: Any, value: Any) -> float:
    if value is None:
        return float("nan")
    if isinstance(key, str) and "\n" not in key:
        if isinstance(value, (float, int)):
            return float(value)
        array = np.asarray(value)
        if array.size == 1 and array.dtype.kind in "fiub":
            return float(array.item())
    raise KeyError(f"{key!r} is yielded, but the keys are multiplier, x, y, blocks and solution; any other names one real number")


def by_place(yielded: dict[str, Any]) -> tuple[dict[int, Any], dict[str, float]]:
    """The parts of the iterate by their places, and the further numbers by their names."""
    parts, further = {}, {}
    for key, value in yielded.items():
        if key == "blocks":
            parts.update(dict(enumerate(value)))
        elif key in PARTS:
            parts[PARTS[key]] = value
        else:
            further[key] = further_number(key, value)
    return parts, further


def advance(steps: Any) -> None:
    Clock.away = 0.0
    before = perf_counter()
    try:
        yielded = next(steps)
    except StopIteration:
        raise RuntimeError("solve has returned; it must yield for ever, and splitbench stops it") from None
    seconds = perf_counter() - before - Clock.away
    try:
        parts, further = by_place(yielded) if isinstance(yielded, dict) else ({SOLUTION: yielded}, {})
        arrays = [numbers(value) for value in parts.values()]
    except (KeyError, TypeError, ValueError) as fault:
        # Raised at the yield, it names the method's own line.
        steps.throw(fault)
        raise
    if further:
        arrays.append(np.frombuffer("\n".join(further).encode(), np.uint8).astype(DOUBLE))
    facts = [seconds, isinstance(yielded, dict) and "blocks" in yielded, Run.penalty_read, len(further)]
    Run.penalty_read = False
    send(YIELD, [*facts, *further.values(), *parts], arrays)


def interpreter() -> str:
    return f"Python {sys.version.split()[0]} with NumPy {np.__version__}"


def describe_keyword(keyword: inspect.Parameter) -> list[str]:
    """Its name, form and default, unless it is of a kind that cannot be set."""
    forms = {bool: "flag", int: "whole", float: "number", str: "text", type(None): "number"}
    default = keyword.default.item() if isinstance(keyword.default, np.generic) else keyword.default
    form = "needed" if default is keyword.empty else forms.get(type(default))
    if not form or keyword.kind in (keyword.VAR_KEYWORD, keyword.VAR_POSITIONAL):
        return []
    shown = "" if default is None or default is keyword.empty else " ".join(str(default).split())
    return ["\t".join([keyword.name, form, shown])]


def describe(module: ModuleType) -> str:
    """A line each: the interpreter, the method, and then a parameter's name, form, default and range."""
    solve = getattr(module, "solve", None)
    if not inspect.isgeneratorfunction(inspect.unwrap(solve) if callable(solve) else None):
        raise TypeError("the file needs a function solve(problem, ...) that yields once an iteration")
    ranges = dict(getattr(module, "RANGES", {}))
    about = (inspect.getdoc(module) or inspect.getdoc(solve) or "").split("\n")[0]
    lines = [interpreter(), about]
    for name, keyword in list(inspect.signature(module.solve).parameters.items())[1:]:
        lines += [f"{line}\t{ranges.pop(name, '')}" for line in describe_keyword(keyword)]
    if ranges:
        raise KeyError(f"RANGES names {', '.join(map(str, ranges))}, which solve does not take")
    return "\n".join(lines)


def place(frames: Sequence[tuple[str, int | None]], otherwise: str = "") -> str:
    """The last of those files and lines that is the user's own."""
    folder, shown = os.path.dirname(sys.argv[1]), os.path.dirname(sys.argv[2])
    own = [f"{shown}{file[len(folder):]}:{line}" for file, line in frames if file.startswith(folder + os.sep)]
    return own[-1] if own else otherwise or sys.argv[2]


def explain(fault: BaseException, otherwise: str = "") -> tuple[str, str]:
    """One line with its place in the user's own files, and the whole traceback."""
    frames = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(fault.__traceback__)]
    said = str(fault.args[0]) if isinstance(fault, KeyError) and " " in str(fault) else str(fault)
    if isinstance(fault, SyntaxError):
        frames.append((fault.filename or "", fault.lineno))
        said = fault.msg
    whole = "".join(traceback.format_exception(type(fault), fault, fault.__traceback__))
    kind = "" if isinstance(fault, Absent) else type(fault).__name__ + ": "
    line = f"{place(frames, otherwise)}: {kind}{' '.join(said.split())}"
    return line, whole.replace(os.path.dirname(sys.argv[1]), os.path.dirname(sys.argv[2]))


def report(fault: BaseException) -> None:
    line, whole = explain(fault)
    print(whole, flush=True)
    send_text(REFUSAL if isinstance(fault, (Absent, NotImplementedError)) else ERROR, line)


def load(path: str) -> ModuleType:
    sys.path.insert(0, os.path.dirname(path))
    spec = importlib.util.spec_from_file_location("splitbench_method", path)
    assert spec is not None and spec.loader is not None
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def settle(path: str, root: str) -> None:
    """Moves from the user's folder to the script's copy."""
    sys.path[:] = [os.path.abspath(entry) for entry in sys.path]
    # Modules that were copied from a relative PYTHONPATH are found without it too, as in a bundle.
    for folder, inner, files in os.walk(root):
        inner.sort()
        if "__init__.py" in files:
            inner.clear()
        else:
            sys.path.append(folder)
    os.chdir(os.path.dirname(path))
    os.environ.update({SCRIPT: path, "PWD": os.getcwd()})


def become_worker() -> None:
    """A pool ends its workers by the signal that would log a hang."""
    Pipes.held = False
    faulthandler.unregister(signal.SIGTERM)


def serve(module: ModuleType) -> None:
    send_text(DESCRIPTION, describe(module))
    steps: Any = None
    while True:
        kind, arrays = receive()
        if kind == RUN:
            steps = begin(module.solve, arrays)
        if kind == NEXT and arrays:
            Run.penalty = float(arrays[0][0])
        if kind == REFUSE:
            steps.throw(ValueError(text(arrays[0])))
            raise ValueError(text(arrays[0]))
        if kind == END:
            if isinstance(steps, GeneratorType):
                steps.close()
            steps = None
            sys.stderr.flush()
            send(ENDED, [])
        else:
            advance(steps)


def main(server: Callable[[ModuleType], None]) -> None:
    take_pipes()
    # A crash, or the signal that ends a hang, leaves its place in the log.
    faulthandler.enable(all_threads=False)
    if hasattr(faulthandler, "register"):
        faulthandler.register(signal.SIGTERM, all_threads=False, chain=True)
        os.register_at_fork(after_in_child=become_worker)
    try:
        settle(sys.argv[1], sys.argv.pop(3))
        server(load(sys.argv[1]))
    except Dismissed:
        # Only pools need Python's slow, orderly exit, at which they free their semaphores and files.
        if "multiprocessing" not in sys.modules:
            os._exit(0)
    except BaseException as fault:
        report(fault)
        os._exit(1)
