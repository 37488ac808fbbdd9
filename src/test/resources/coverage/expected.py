"""Writes the tables beside it, without splitbench. It needs NumPy, PyYAML, and CVXPY with Clarabel.

Only data and settings are read from a problem file. Each problem is stated here again, on vectors
that hold a matrix column by column. The iterates are those of classical ADMM, and the optima are Clarabel's.
"""
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import cvxpy as cp
import numpy as np
import yaml

HERE = Path(__file__).parent
EXAMPLES = HERE.parents[3] / "examples/problems"
BETA = 1.7
ITERATIONS = 6
Array = np.ndarray


@dataclass
class Term:
    """All that one variable costs. step(M, t, v) goes from v to the minimum of it plus BETA |M v - t|^2 / 2."""

    value: Callable[[Any], Any]
    step: Callable[[Array, Array, Array], Array]
    domain: Callable[[Any], list] = lambda v: []
    convex: bool = True


@dataclass
class Problem:
    """The terms are in the order of their steps. A constraint is each variable's matrix, and the right side."""

    terms: dict[str, Term]
    constraints: list[tuple[dict[str, Array], Any]]
    solution: str
    constant: float = 0
    has_iterates: bool = True

    def matrix(self, name: str) -> Array:
        size = next(row[name].shape[1] for row, _ in self.constraints if name in row)
        return np.vstack([row.get(name, np.zeros((height(row), size))) for row, _ in self.constraints])

    def right(self) -> Array:
        return np.concatenate([np.zeros(height(row)) + flat(c) for row, c in self.constraints])

    def iterates(self, count: int) -> Iterator[list[float]]:
        m = {name: self.matrix(name) for name in self.terms}
        v = {name: np.zeros(m[name].shape[1]) for name in m}
        scaled = np.zeros_like(self.right())
        for _ in range(count):
            for name, term in self.terms.items():
                others = sum(m[other] @ v[other] for other in m if other != name)
                v[name] = term.step(m[name], self.right() - others - scaled, v[name])
            scaled += sum(m[name] @ v[name] for name in m) - self.right()
            values = [(cp.Constant(0) + term.value(v[name])).value for name, term in self.terms.items()]
            yield [float(sum(values)) + self.constant, *v[self.solution]]

    def optimum(self) -> float:
        if not all(term.convex for term in self.terms.values()):
            return np.nan
        v = {name: cp.Variable(self.matrix(name).shape[1]) for name in self.terms}
        rules = [rule for name in v for rule in self.terms[name].domain(v[name])]
        rules.append(sum(self.matrix(name) @ v[name] for name in v) == self.right())
        problem = cp.Problem(cp.Minimize(sum(self.terms[name].value(v[name]) for name in v)), rules)
        problem.solve(cp.CLARABEL)
        assert problem.status == cp.OPTIMAL
        return problem.value + self.constant


def height(row: dict[str, Array]) -> int:
    return len(next(iter(row.values())))


def flat(a: Any) -> Array:
    return np.ravel(a, order="F")


def shaped(v: Any, rows: int) -> Any:
    return v.reshape((rows, v.size // rows), order="F")


def soft(v: Array, t: Any) -> Array:
    return np.sign(v) * np.maximum(abs(v) - t, 0)


def spectral(v: Array, n: int, change: Callable[[Array], Array]) -> Array:
    values, vectors = np.linalg.eigh((shaped(v, n) + shaped(v, n).T) / 2)
    return flat(vectors * change(values) @ vectors.T)


def crossing(falling: Callable[[float], float], low: float, high: float) -> float:
    for _ in range(200):
        middle = (low + high) / 2
        low, high = (middle, high) if falling(middle) > 0 else (low, middle)
    return high


def proximal(value: Callable, prox: Callable[[Array, float], Array], ridge: float = 0, slope: Any = 0, **more: Any) -> Term:
    """With ridge |v|^2 / 2 + slope'v. prox(v, t) has the step t."""

    def step(m: Array, t: Array, _: Array) -> Array:
        copies = (m.T @ m)[0, 0]
        assert np.array_equal(m.T @ m, copies * np.eye(m.shape[1]))
        curvature = BETA * copies + ridge
        return prox((BETA * m.T @ t - flat(slope)) / curvature, 1 / curvature)

    return Term(lambda v: value(v) + ridge * cp.sum_squares(v) / 2 + cp.sum(cp.multiply(flat(slope), v)), step, **more)


def indicator(project: Callable[[Array], Array], domain: Callable, **more: Any) -> Term:
    return proximal(lambda v: 0, lambda v, t: project(v), domain=domain, **more)


def quadratic(p: Array, q: Array, constant: float = 0) -> Term:
    return Term(
        lambda v: cp.quad_form(v, cp.psd_wrap(p)) / 2 + q @ v + constant,
        lambda m, t, _: np.linalg.solve(p + BETA * m.T @ m, BETA * m.T @ t - q),
        convex=np.linalg.eigvalsh(p)[0] > -1e-9,
    )


def squares(a: Array, b: Array, weight: float = 1) -> Term:
    return quadratic(weight * a.T @ a, -weight * a.T @ flat(b), weight * (b**2).sum() / 2)


def free() -> Term:
    return Term(lambda v: 0, lambda m, t, _: np.linalg.lstsq(m, t)[0])


def logistic(a: Array, labels: Array, weight: float, exact: bool, ridge: float = 0) -> Term:
    """The weight is that of each row. A linearised step bounds each row's curvature by 1/4."""
    a = a * labels[:, None]

    def step(m: Array, t: Array, v: Array) -> Array:
        for _ in range(3000 if exact else 1):
            gradient = ridge * v + BETA * m.T @ (m @ v - t) - weight * a.T @ (1 / (1 + np.exp(a @ v)))
            v = v - np.linalg.solve(weight * a.T @ a / 4 + ridge * np.eye(len(v)) + BETA * m.T @ m, gradient)
        return v

    return Term(lambda v: weight * cp.sum(cp.logistic(-a @ v)) + ridge * cp.sum_squares(v) / 2, step)


def l1(weights: Any, **more: Any) -> Term:
    return proximal(lambda v: cp.norm1(cp.multiply(weights, v)), lambda v, t: soft(v, t * weights), **more)


def groups(weight: float, labels: Array) -> Term:
    def prox(v: Array, t: float) -> Array:
        norms = np.array([np.linalg.norm(v[labels == own]) for own in labels])
        return v * (1 - t * weight / np.maximum(norms, t * weight))

    return proximal(lambda v: weight * sum(cp.norm(v[labels == own]) for own in np.unique(labels)), prox)


def nuclear(weight: float, rows: int, **more: Any) -> Term:
    def prox(v: Array, t: float) -> Array:
        u, s, vt = np.linalg.svd(shaped(v, rows), full_matrices=False)
        return flat(u * soft(s, t * weight) @ vt)

    return proximal(lambda v: weight * cp.normNuc(shaped(v, rows)), prox, **more)


def box(low: Any, high: Any, **more: Any) -> Term:
    def domain(v: Any) -> list:
        below, above = np.zeros(v.size) + low, np.zeros(v.size) + high
        return [sign * v[i] <= sign * b[i] for sign, b in ((-1, below), (1, above)) for i in np.flatnonzero(np.isfinite(b))]

    return indicator(lambda v: v.clip(low, high), domain, **more)


def affine(a: Array, b: Array, **more: Any) -> Term:
    return indicator(lambda v: v - np.linalg.pinv(a) @ (a @ v - b), lambda v: [a @ v == b], **more)


def ball(centre: Array, radius: float) -> Term:
    return indicator(
        lambda v: centre + (v - centre) * radius / max(radius, np.linalg.norm(v - centre)),
        lambda v: [cp.norm(v - centre) <= radius],
    )


def l1_ball(radius: float) -> Term:
    return indicator(
        lambda v: soft(v, crossing(lambda t: abs(soft(v, t)).sum() - radius, 0, 1e3)), lambda v: [cp.norm1(v) <= radius]
    )


def semidefinite(v: Any, n: int) -> list:
    return [shaped(v, n) == shaped(v, n).T, shaped(v, n) >> 0]


def psd(n: int, trace: float) -> Term:
    return indicator(lambda v: spectral(v, n, lambda e: e.clip(0)), lambda v: semidefinite(v, n), slope=trace * np.eye(n))


def fantope(n: int, k: float) -> Term:
    return indicator(
        lambda v: spectral(v, n, lambda e: (e - crossing(lambda t: (e - t).clip(0, 1).sum() - k, -1e3, 1e3)).clip(0, 1)),
        lambda v: [*semidefinite(v, n), shaped(v, n) << np.eye(n), cp.trace(shaped(v, n)) == k],
    )


def likelihood(s: Array) -> Term:
    return proximal(
        lambda v: -cp.log_det((shaped(v, len(s)) + shaped(v, len(s)).T) / 2),
        lambda v, t: spectral(v, len(s), lambda e: (e + np.sqrt(e**2 + 4 * t)) / 2),
        slope=s,
        domain=lambda v: semidefinite(v, len(s)),
    )


def huber() -> Term:
    return proximal(lambda v: cp.sum(cp.huber(v)) / 2, lambda v, t: v - t * (v / (1 + t)).clip(-1, 1))


def hinge(weight: float) -> Term:
    return proximal(lambda v: weight * cp.sum(cp.pos(1 - v)), lambda v, t: v + (1 - v).clip(0, t * weight))


def sorted_l1(weights: Array) -> Term:
    def prox(v: Array, t: float) -> Array:
        order, n = np.argsort(-abs(v)), len(v)
        w = abs(v)[order] - t * weights
        falling = [min(max(w[i : j + 1].mean() for j in range(k, n)) for i in range(k + 1)) for k in range(n)]
        return np.sign(v) * np.maximum(falling, 0)[np.argsort(order)]

    return proximal(lambda v: cp.dotsort(cp.abs(v), weights), prox)


def cardinality(k: int) -> Term:
    return indicator(lambda v: v * (abs(v) >= np.sort(abs(v))[-k]), lambda v: [], convex=False)


def l0(weight: float) -> Term:
    return proximal(lambda v: weight * np.count_nonzero(v), lambda v, t: v * (v**2 > 2 * t * weight), convex=False)


def mcp(lam: float, gamma: float) -> Term:
    return proximal(
        lambda v: (gamma * lam**2 - np.maximum(gamma * lam - abs(v), 0) ** 2 / gamma).sum() / 2,
        lambda v, t: np.where(abs(v) > gamma * lam, v, soft(v, t * lam) / (1 - t / gamma)),
        convex=False,
    )


def matrix_of(linear: Callable[[Array], Array], like: Array) -> Array:
    return np.array([flat(linear(shaped(unit, len(like)))) for unit in np.eye(like.size)]).T


def blur(k: Array, like: Array) -> Array:
    middle = np.array(k.shape) // 2
    return matrix_of(lambda u: sum(k[at] * np.roll(u, at - middle, (0, 1)) for at in np.ndindex(k.shape)), like)


def gradient(like: Array) -> Array:
    """All downward differences come before the rightward ones."""
    return np.vstack([matrix_of(lambda u: np.roll(u, -1, axis) - u, like) for axis in (0, 1)])


def isotropic(weight: float, like: Array) -> Term:
    return groups(weight, np.tile(np.arange(like.size), 2))


def split(f: Term, g: Term, m: Array, solution: str, c: Any = 0, constant: float = 0) -> Problem:
    """f(x) + g(z) with M x - z = c."""
    return Problem({"x": f, "z": g}, [({"x": m, "z": -np.eye(len(m))}, c)], solution, constant)


def regression(d: Any, g: Term, weight: float = 1) -> Problem:
    return split(squares(d.A, d.b, weight), g, np.eye(d.A.shape[1]), "z")


def two_copies(f: Term, g: Term, h: Term, m: Array, solution: str) -> Problem:
    """f(x) + g(y) + h(z) with x = y and M x = z."""
    i = np.eye(m.shape[1])
    return Problem({"x": f, "y": g, "z": h}, [({"x": i, "y": -i}, 0), ({"x": m, "z": -np.eye(len(m))}, 0)], solution)


def represented(g: Term, loss: Term, atoms: Array, c: Array) -> Problem:
    """g(J) + loss(E) with atoms X + E = C and J = X."""
    m = np.kron(np.eye(c.shape[1]), atoms)
    i = np.eye(m.shape[1])
    return Problem({"J": g, "E": loss, "X": free()}, [({"X": m, "E": np.eye(c.size)}, c), ({"J": i, "X": -i}, 0)], "J")


def low_rank_representation(atoms: Array, c: Array, lam: float) -> Problem:
    return represented(nuclear(1, atoms.shape[1]), groups(lam, np.arange(c.size) // len(c)), atoms, c)


def latent_graphical_model(c: Array, nu: float, mu: float) -> Problem:
    i = np.eye(c.size)
    return Problem({"X": likelihood(c), "S": l1(nu), "L": psd(len(c), mu)}, [({"X": i, "S": -i, "L": i}, 0)], "S")


def consensus(first: Term, second: Term, g: Term, n: int) -> Problem:
    rows = [({name: np.eye(n), "v": -np.eye(n)}, 0) for name in ("u1", "u2")]
    return Problem({"u1": first, "u2": second, "v": g}, rows, "v")


def dual_svm(d: Any) -> Problem:
    i = np.eye(len(d.Q))
    return Problem({"u": quadratic(d.Q, -d.ones), "v": box(0, d.C)}, [({"u": i, "v": -i}, 0), ({"u": d.y}, 0)], "v")


def primal_svm(a: Array, weight: float) -> Problem:
    ridge = quadratic(np.eye(a.shape[1]), np.zeros(a.shape[1]))
    return Problem({"u": hinge(weight), "v": ridge}, [({"u": np.eye(len(a)), "v": -a}, 0)], "v")


def latent_lrr(d: Any) -> Problem:
    """Its iterates depend on an estimate of an operator's norm, so it has only an optimum."""
    m, n = d.X.shape
    row = {"Z": np.kron(np.eye(n), d.X), "L": np.kron(d.X.T, np.eye(m)), "E": -np.eye(m * n)}
    return Problem({"Z": nuclear(1, n), "L": nuclear(1, m), "E": l1(d.lam)}, [(row, d.X)], "Z", has_iterates=False)


PROBLEMS: dict[str, Callable[[Any], Problem]] = {
    "lasso": lambda d: regression(d, l1(d.lam)),
    "least-absolute-deviations": lambda d: split(free(), l1(1), d.A, "x", d.b),
    "huber-fit": lambda d: split(free(), huber(), d.A, "x", d.b),
    "tv-denoising-1d": lambda d: split(squares(np.eye(d.b.size), d.b), l1(d.lam), d.D, "x"),
    "covariance-selection": lambda d: split(likelihood(d.S), l1(d.lam), np.eye(d.S.size), "z"),
    "group-lasso": lambda d: regression(d, groups(d.lam, d.groups)),
    "basis-pursuit": lambda d: split(affine(d.A, d.b), l1(1), np.eye(d.A.shape[1]), "z"),
    "linear-program": lambda d: split(affine(d.A, d.b, slope=d.c), box(0, np.inf), np.eye(d.c.size), "z"),
    "box-qp": lambda d: split(quadratic(d.P, d.q, d.r), box(d.l, d.u), np.eye(d.q.size), "z"),
    "sparse-logistic": lambda d: split(logistic(d.A, d.labels, 1, True), l1(d.m * d.mu * d.weights), np.eye(d.weights.size), "z"),
    "regressor-selection": lambda d: regression(d, cardinality(d.k), 2),
    "elastic-net": lambda d: regression(d, l1(d.lam1, ridge=d.lam2)),
    "low-rank-least-squares": lambda d: regression(
        SimpleNamespace(A=np.kron(np.eye(d.C.shape[1]), d.D), b=d.C), nuclear(d.lam1, d.D.shape[1], ridge=d.lam2)
    ),
    "inequality-qp": lambda d: split(quadratic(d.Q, d.q), box(-np.inf, d.b), d.A, "x"),
    "dual-svm": dual_svm,
    "anisotropic-tv-denoising": lambda d: split(squares(np.eye(d.f.size), d.f, d.mu), l1(d.lam), gradient(d.f), "x"),
    "tv-deblurring": lambda d: split(squares(blur(d.k, d.f), d.f, d.mu), l1(d.lam), gradient(d.f), "x"),
    "consensus-logistic": lambda d: consensus(
        logistic(d.A1, d.b1, 1, True), logistic(d.A2, d.b2, 1, True), l1(d.lam1, ridge=d.lam2), d.A1.shape[1]
    ),
    "primal-svm": lambda d: primal_svm(d.A, d.C),
    "l0-regression": lambda d: regression(d, l0(d.lam)),
    "robust-pca": lambda d: Problem(
        {"L": nuclear(1, len(d.X)), "S": l1(d.lam)}, [({"L": np.eye(d.X.size), "S": np.eye(d.X.size)}, d.X)], "L"
    ),
    "robust-l1": lambda d: represented(l1(d.lam), l1(1), d.A, d.B),
    "low-rank-representation": lambda d: low_rank_representation(d.B, d.A, d.lam),
    "latent-lrr": latent_lrr,
    "sparse-spectral-clustering": lambda d: split(l1(d.lam, slope=d.L), fantope(len(d.L), d.k), np.eye(d.L.size), "z"),
    "isotropic-tv-deblurring": lambda d: split(squares(blur(d.k, d.y), d.y), isotropic(d.lam, d.y), gradient(d.y), "x"),
    "nonnegative-lasso": lambda d: two_copies(squares(d.A, d.b), l1(d.lam), box(0, np.inf), np.eye(d.A.shape[1]), "y"),
    "l1-ball-least-squares": lambda d: regression(d, l1_ball(d.gamma)),
    "basis-pursuit-denoising": lambda d: two_copies(free(), l1(1), ball(d.b, d.eps), d.A, "y"),
    "nonconvex-box-qp": lambda d: split(quadratic(d.Q, d.q), box(-1, 1), np.eye(d.q.size), "z"),
    "graph-guided-logistic": lambda d: split(logistic(d.A, d.labels, 1 / len(d.A), False, d.gamma), l1(d.mu), d.F, "x"),
    "fused-logistic": lambda d: two_copies(logistic(d.A, d.labels, 1 / len(d.A), False), l1(d.gamma), l1(d.mu), d.F, "x"),
    "latent-graphical-model": lambda d: latent_graphical_model(d.C, d.nu, d.mu),
    "tv-regression-1d": lambda d: split(squares(d.A, d.b), l1(d.lam), np.diff(np.eye(d.A.shape[1]), axis=0), "x"),
    "slope": lambda d: regression(d, sorted_l1(d.weights)),
    "mcp-regression": lambda d: regression(d, mcp(d.lam, d.gamma), 1 / d.n),
    "range-qp": lambda d: split(quadratic(d.P, d.q, d.r[0]), box(d.l, d.u), d.A, "x"),
}


def best_subset(d: Any) -> float:
    return min(np.linalg.lstsq(d.A[:, some], d.b)[1][0] for some in combinations(range(d.A.shape[1]), d.k)) / 2


def scad_regression(d: Any) -> float:
    """The loss curves more than the penalty bends, so there is one minimum. Each round linearises the concave part."""
    assert np.linalg.eigvalsh(d.A.T @ d.A / d.rows)[0] > 1 / (d.a - 1)
    x, step = np.zeros(d.A.shape[1]), d.rows / np.linalg.norm(d.A, 2) ** 2
    for _ in range(5000):
        slopes = ((d.a * d.lam - abs(x)) / (d.a - 1)).clip(0, d.lam)
        x = soft(x - step * d.A.T @ (d.A @ x - d.b) / d.rows, step * slopes)
    size = abs(x).clip(0, d.a * d.lam)
    return ((d.A @ x - d.b) ** 2).mean() / 2 + (d.lam * size - (size - d.lam).clip(0) ** 2 / (2 * d.a - 2)).sum()


OPTIMA_OF_EXAMPLES: dict[str, Callable[[Any], float]] = {
    "linear-program": lambda d: split(box(0, np.inf, slope=d.c), box(d.b, np.inf), d.A, "x").optimum(),
    "quadratic-program": lambda d: split(quadratic(d.P, d.q), box(d.l, d.u), d.A, "x").optimum(),
    "svm": lambda d: primal_svm(d.A, d.C).optimum(),
    "scad-regression": scad_regression,
    "best-subset": best_subset,
    "low-rank-representation": lambda d: low_rank_representation(d.C, d.C, d.lam).optimum(),
    "tv-deblurring": lambda d: PROBLEMS["isotropic-tv-deblurring"](d).optimum(),
    "nonnegative-lasso": lambda d: PROBLEMS["nonnegative-lasso"](d).optimum(),
    "basis-pursuit-denoising": lambda d: two_copies(free(), l1(1), ball(d.b, d.epsilon), d.A, "y").optimum(),
    "fused-logistic": lambda d: two_copies(
        logistic(d.A, 2 * d.labels - 1, 1 / len(d.A), True), l1(d.lam), l1(d.mu), np.diff(np.eye(d.A.shape[1]), axis=0), "x"
    ).optimum(),
    "latent-graphical-model": lambda d: latent_graphical_model(d.C, d.nu, d.mu).optimum(),
    "slope": lambda d: regression(d, sorted_l1(d.lam * d.weights)).optimum(),
}


def given(file: Path) -> SimpleNamespace:
    """With the tables that an example's command names."""
    stated = yaml.safe_load(file.read_text().replace("lambda", "lam"))
    data = {name: np.array(rows, float) for name, rows in stated.get("data", {}).items()}
    for name, path, part in re.findall(r"--data (\w+)=([^ #]+)#?(\w*)", file.read_text()):
        table = np.loadtxt(file.parent / path, delimiter=",")
        data[name] = {"": table, "features": table[:, :-1], "labels": table[:, -1]}[part]
    return SimpleNamespace(**data, **stated.get("settings", {}))


def main() -> None:
    optima, iterates = ["problem,optimum"], ["problem,beta,iteration,objective,solution"]
    for name, state in PROBLEMS.items():
        problem = state(given(HERE / f"{name}.yaml"))
        optimum = problem.optimum()
        if not np.isnan(optimum):
            optima.append(f"{name},{optimum:.8g}")
        for k, (objective, *entries) in enumerate(problem.iterates(ITERATIONS * problem.has_iterates), 1):
            iterates.append(f"{name},{BETA},{k},{objective:.11g}," + " ".join(f"{v + 0:.11g}" for v in np.round(entries, 12)))
    examples = [f"{name},{optimum(given(EXAMPLES / f'{name}.yaml')):.8g}" for name, optimum in OPTIMA_OF_EXAMPLES.items()]
    (HERE / "examples.csv").write_text("\n".join(["problem,optimum", *examples]) + "\n")
    (HERE / "optima.csv").write_text("\n".join(optima) + "\n")
    (HERE / "iterates.csv").write_text("\n".join(iterates) + "\n")


if __name__ == "__main__":
    main()
