"""Writes expected.json for LawsTest from each law's definition alone, with mpmath at 40 digits.

To test another law, add a line to CASES, and its distribution and survival functions to `tails` if its family is new.
"""
import json
import pathlib

from mpmath import mp, mpf, exp, expm1, gammainc, log, log1p, ncdf, quad

mp.dps = 40


def law(family, **fields):
    return {"law": family, **fields}


def weibull(shape, scale, **location):
    return law("weibull", shape=shape, scale=scale, **location)


def competing(*lives):
    return law("competing", modes=[{"name": f"Mode {i + 1}", "life": life} for i, life in enumerate(lives)])


def mixture(*parts):
    return law("mixture", parts=[{"share": share, "life": life} for share, life in parts])


# A name, the law, a typical age, and how many of its first two moments exist.
CASES = [
    ("exponential", law("exponential", mean=40), 40, 2),
    ("wearing Weibull", weibull(2.5, 10), 9, 2),
    ("improving Weibull", weibull(0.4, 3e-4), 1e-4, 2),
    ("located Weibull", weibull(1.6, 700, location=400), 900, 2),
    ("located Weibull with a pole", weibull(0.6, 700, location=400), 900, 2),
    ("gamma", law("gamma", shape=6, scale=300), 1700, 2),
    ("gamma with a pole", law("gamma", shape=0.3, scale=2), 0.3, 2),
    ("lognormal", law("lognormal", mu=7.5, sigma=0.9), 1800, 2),
    ("log-logistic", law("loglogistic", shape=3.5, scale=15), 15, 2),
    ("log-logistic with no mean", law("loglogistic", shape=0.8, scale=15), 15, 0),
    ("normal", law("normal", mu=5, sigma=1), 5, 2),
    ("normal, mostly cut off", law("normal", mu=-3, sigma=2), 0.7, 2),
    ("bathtub", competing(weibull(0.67, 450), weibull(4.3, 340)), 200, 2),
    ("hump, then wear", competing(law("lognormal", mu=2, sigma=0.5), weibull(3, 60), law("exponential", mean=90)), 8, 2),
    ("a mode that starts late", competing(weibull(0.8, 900), weibull(0.7, 500, location=300)), 350, 2),
    ("two heavy modes", competing(law("loglogistic", shape=0.7, scale=5), law("loglogistic", shape=0.9, scale=9)), 2, 1),
    ("weak batch", mixture((0.15, weibull(1.5, 80)), (0.85, weibull(4, 1000))), 800, 2),
    ("two humps", mixture((0.45, weibull(7, 300)), (0.55, law("normal", mu=1200, sigma=150))), 700, 2),
    ("three deep", mixture(
        (0.3, competing(mixture((0.5, weibull(5, 10)), (0.5, weibull(5, 40))), weibull(0.7, 200))),
        (0.7, weibull(3, 90, location=20))), 70, 2),
    ("uniform", law("uniform", min=2, max=9), 5, 2),
    ("constant", law("constant", value=3), 3, 2),
    ("empirical", law("empirical", values=[4, 0, 9, 4, 2.5]), 4, 2),
]
MULTIPLES = [1e-7, 1e-3, 0.1, 0.45, 0.9, 1.1, 1.6, 3, 12, 300]


def inner(spec):
    return [item["life"] for item in spec.get("modes", spec.get("parts", []))]


def tails(spec, t):
    """F(t) and S(t), each found directly."""
    p = {key: mpf(value) for key, value in spec.items() if isinstance(value, (int, float))}
    family = spec["law"]
    if family in ("exponential", "weibull"):
        x = t / p["mean"] if "mean" in p else (max(t - p.get("location", 0), 0) / p["scale"]) ** p["shape"]
        return -expm1(-x), exp(-x)
    if family == "gamma":
        x = t / p["scale"]
        return gammainc(p["shape"], 0, x, regularized=True), gammainc(p["shape"], x, regularized=True)
    if family == "lognormal":
        z = (log(t) - p["mu"]) / p["sigma"]
        return ncdf(z), ncdf(-z)
    if family == "loglogistic":
        odds = (t / p["scale"]) ** p["shape"]
        return odds / (1 + odds), 1 / (1 + odds)
    if family == "normal":
        cut, z = -p["mu"] / p["sigma"], (t - p["mu"]) / p["sigma"]
        return (ncdf(z) - ncdf(cut)) / ncdf(-cut), ncdf(-z) / ncdf(-cut)
    if family == "competing":
        failed, alive = mpf(0), mpf(1)
        for life in inner(spec):
            f, s = tails(life, t)
            failed, alive = failed + alive * f, alive * s
        return failed, alive
    if family == "mixture":
        parts = [(mpf(str(part["share"])), tails(part["life"], t)) for part in spec["parts"]]
        return sum(share * f for share, (f, _) in parts), sum(share * s for share, (_, s) in parts)
    if family == "uniform":
        f = min(1, max(0, (t - p["min"]) / (p["max"] - p["min"])))
    else:
        atoms = spec.get("values", [spec.get("value")])
        f = mpf(sum(atom <= t for atom in atoms)) / len(atoms)
    return f, 1 - f


def kinks(spec):
    own = [spec[key] for key in ("location", "min", "max", "value") if key in spec] + spec.get("values", [])
    return sorted({kink for kink in own + [kink for life in inner(spec) for kink in kinks(life)] if kink > 0})


def cumulative_hazard(spec, t):
    f, s = tails(spec, t)
    return -log1p(-f) if f < 0.5 else -log(s)


def hazard(spec, t):
    step = t * mpf("1e-14")
    return (cumulative_hazard(spec, t + step) - cumulative_hazard(spec, t - step)) / (2 * step)


def integral(function, spec, size, start, end):
    """Over ln t, split at the kinks and often enough to show every hump."""
    cuts = kinks(spec) + [size * m for m in (1e-12, 1e-4, 0.03, 0.2, 0.5, 1, 2, 5, 30, 1e3, 1e8, 1e16, 1e30)]
    ages = [start or mpf(end if end < size else size) * 1e-24] + sorted(t for t in cuts if start < t < end) + [end]
    scale = max(function(mpf(t)) * t for t in ages + [(ages[-2] + end) / 2]) or 1
    with mp.workdps(17):
        return scale * quad(lambda u: function(exp(u)) * exp(u) / scale, [log(t) for t in ages])


def precisely(function):
    def call(t):
        with mp.workdps(40):
            return function(t)
    return call


def expected(name, spec, size, moments):
    has_hazard = spec["law"] not in ("uniform", "constant", "empirical")
    cdf, survival = precisely(lambda t: tails(spec, t)[0]), precisely(lambda t: tails(spec, t)[1])
    points, before, uptime, downtime = [], 0, 0, 0
    for t in (mpf(size * multiple) for multiple in MULTIPLES):
        uptime += integral(survival, spec, size, before, t)
        downtime += integral(cdf, spec, size, before, t)
        before = t
        f, s = tails(spec, t)
        point = {"t": t, "cdf": f, "survival": s, "limitedMean": uptime,
                 "partialMean": t * f - downtime if f < 0.5 else uptime - t * s}
        if has_hazard:
            point.update(cumulativeHazard=cumulative_hazard(spec, t), hazard=hazard(spec, t))
        points.append({key: float(value) for key, value in point.items()})
    end = size * 1e6 if survival(mpf(size * 1e6)) < 1e-80 else size * 1e40
    mean = float(integral(survival, spec, size, 0, end)) if moments > 0 else "inf"
    second = float(integral(lambda t: 2 * t * survival(t), spec, size, 0, end)) if moments > 1 else "inf"
    return {"name": name, "law": spec, "mean": mean, "secondMoment": second, "kinks": kinks(spec), "points": points}


lines = ",\n".join(json.dumps(expected(*case)) for case in CASES)
pathlib.Path(__file__).with_name("expected.json").write_text(f"[\n{lines}\n]\n")
