"""Root finding on plain floats. It is here because importing scipy would double the start-up of the command line."""

from collections.abc import Callable

_TOLERANCE = 1e-13


def root(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a continuous function is zero, given that its signs differ at the ends (Chandrupatla's method)."""
    a, b, f_a, f_b = low, high, function(low), function(high)
    if f_a == 0 or f_b == 0:
        return a if f_a == 0 else b
    if (f_a > 0) == (f_b > 0):
        raise ValueError(f"no change of sign between {low} and {high}")
    share = 0.5
    for _ in range(200):
        x = a + share * (b - a)
        f_x = function(x)
        if (f_x > 0) == (f_a > 0):
            c, f_c = a, f_a
        else:
            c, f_c, b, f_b = b, f_b, a, f_a
        a, f_a = x, f_x
        best = a if abs(f_a) < abs(f_b) else b
        if f_a == 0 or a == b:
            break
        least = _TOLERANCE * (abs(best) + 1e-6 * abs(high - low)) / abs(b - a)
        if least > 0.5:
            break
        xi, phi = (a - b) / (c - b), (f_a - f_b) / (f_c - f_b)
        share = 0.5
        if phi**2 < xi and (1 - phi) ** 2 < 1 - xi:  # inverse quadratic interpolation is safe here
            share = f_a / (f_b - f_a) * f_c / (f_b - f_c) + (c - a) / (b - a) * f_a / (f_c - f_a) * f_b / (f_c - f_b)
        share = min(max(share, least), 1 - least)
    return best


def boundary(holds: Callable[[float], bool], good: float, bad: float, tolerance: float = 1e-10) -> float:
    """The last value on the way from `good` to `bad` at which the condition holds, by bisection."""
    for _ in range(100):
        if abs(bad - good) <= tolerance * abs(good):
            break
        middle = (good + bad) / 2
        good, bad = (middle, bad) if holds(middle) else (good, middle)
    return good
