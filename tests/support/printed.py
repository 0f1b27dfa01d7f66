"""Recomputes printed equations. It shares no code with calcpack, and has a unit registry of its own.

LaTeX and MathML are both flattened to tokens, with the brackets that their two-dimensional layout implies.
"""

import math
import re
from xml.etree import ElementTree

import pint

UNITS = pint.UnitRegistry()
TOLERANCE = 0.0025  # the printed result has four figures, and so, as a rule, have the numbers put in

_RUSSIAN = "мм см м Н кН МН кгс тс Па кПа МПа ГПа кг с ч h сут год Вт ккал kcal рад °C °"
_PINT = "mm cm m N kN MN kgf tf Pa kPa MPa GPa kg s hour hour day year W kcal_it kcal_it rad delta_degC degree"
_UNIT_WORDS = dict(zip(_RUSSIAN.split(), _PINT.split(), strict=True))
_LOWER = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙", "0123456789-.")
_SIGNS = {"−": "-", "·": "*", "⋅": "*", ";": ",", "√": "sqrt", "≤": "<=", "≥": ">="}
_FENCES = {"⌈": ["ceil", "("], "⌉": [")"], "⌊": ["floor", "("], "⌋": [")"]}
_OF_NUMBERS = {
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "exp")},
    "tg": math.tan,
    "arctg": math.atan,
    "arctan": math.atan,
    "arcsin": math.asin,
    "arccos": math.acos,
    "ln": math.log,
    "lg": math.log10,
    "ceil": lambda x: math.ceil(x - 1e-9),
    "floor": lambda x: math.floor(x + 1e-9),
}


def _unit(text):
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙]+", lambda raised: "**" + raised[0].translate(_LOWER), text.strip())
    return UNITS.Unit(re.sub(r"°C?|[^\W\d]+", lambda word: _UNIT_WORDS.get(word[0], word[0]), text.replace("·", "*")))


def mathml_tokens(element):
    tag, text = element.tag, (element.text or "").strip()
    if tag in ("msub", "msubsup", "mover"):
        return ["symbol"]
    parts = [mathml_tokens(child) for child in element]
    if tag == "mn":
        return ["-"] * text.startswith("−") + [float(text.lstrip("−").replace(",", "."))]
    if tag == "mtext" and text and text != "√":
        return [_unit(text)]
    if tag in ("mo", "mi", "mtext"):
        if text == "|":
            return ["abs", "("] if element.get("form") == "prefix" else [")"]
        return _FENCES.get(text) or ([_SIGNS.get(text, text)] if text else [])
    if tag == "mfrac":
        return ["(", "(", *parts[0], ")", "/", "(", *parts[1], ")", ")"]
    if tag == "msup":
        return [*parts[0], "^", "(", *parts[1], ")"]
    if tag == "msqrt":
        return ["sqrt", "(", *(token for part in parts for token in part), ")"]
    return [token for part in parts for token in part]


def html_equations(html):
    """The tokens of each line of a report's steps."""
    for line in re.findall(r'<div class="line">(.*?)</div>', html):
        if pieces := re.findall(r"<math.*?</math>", line):
            yield mathml_tokens(ElementTree.fromstring(f"<mrow>{''.join(pieces)}</mrow>"))


def _group(text):
    """The contents of the braces at the start of the text, and the rest."""
    text, depth = text.lstrip(), 0
    for place, letter in enumerate(text):
        depth += (letter == "{") - (letter == "}")
        if depth == 0:
            return text[1:place], text[place + 1 :]
    raise ValueError(f"unbalanced braces: {text}")


def latex_tokens(text):
    tokens = []
    while text := text.lstrip():
        word = re.match(
            r"\d+(?:(?:\.|\{,\})\d+)?|\^\{\\circ\}|\\,\\mathrm|\\(?:left|right)(?:\\\w+|.)|\\[a-zA-Z]+|\\.|.", text
        )[0]
        text = text if word == "{" else text[len(word) :]
        if word[0].isdigit():
            tokens.append(float(word.replace("{,}", ".")))
        elif word == r"^{\circ}":
            tokens.append(UNITS.degree)
        elif word == r"\frac":
            above, text = _group(text)
            below, text = _group(text)
            tokens += ["(", "(", *latex_tokens(above), ")", "/", "(", *latex_tokens(below), ")", ")"]
        elif word in ("{", "^", "_", r"\sqrt", r"\operatorname", r"\,\mathrm"):
            inner, text = _group(text)
            if word == r"\,\mathrm":
                inner = inner.replace(r"{}^{\circ}", "°").replace(r" \cdot ", "*")
                tokens.append(_unit(re.sub(r"\^\{(.*?)\}", r"**\1", inner)))
            elif word in ("_", r"\operatorname"):
                tokens.append(inner)
            else:
                tokens += latex_tokens(inner) if word == "{" else [word.lstrip("\\"), "(", *latex_tokens(inner), ")"]
        elif word.startswith(r"\left"):
            tokens += {"(": [], "|": ["abs"], r"\lceil": ["ceil"], r"\lfloor": ["floor"]}[word[5:]] + ["("]
        elif word.startswith(r"\right"):
            tokens.append(")")
        elif word != "\\ ":
            tokens.append({r"\cdot": "*", r"\pi": "π", ";": ","}.get(word, word))
    return tokens


class _Reader:
    """Recursive descent with the usual precedence."""

    def __init__(self, tokens):
        self.tokens = [*tokens, "end"]

    def take(self, *wanted):
        return self.tokens.pop(0) if isinstance(self.tokens[0], str) and self.tokens[0] in wanted else None

    def expect(self, token):
        assert self.take(token), f"expected {token} before {self.tokens[:5]}"

    def sum(self):
        value = self.product()
        while sign := self.take("+", "-"):
            value, term = _alike([value, self.product()])
            total = value + term if sign == "+" else value - term
            value = total if abs(total) > 1e-11 * abs(term) else 0 * total
        return value

    def product(self):
        value = self.power()
        while sign := self.take("*", "/"):
            value = value * self.power() if sign == "*" else value / self.power()
        return value

    def power(self):
        if self.take("-"):
            return -self.power()
        value = self.atom()
        if self.take("^"):
            value = value.to_base_units() ** self.atom().m_as("")
        # The unit of a number written with a power of ten follows the power.
        return value * self.tokens.pop(0) if isinstance(self.tokens[0], pint.Unit) else value

    def atom(self):
        token = self.tokens.pop(0)
        if isinstance(token, float):
            if isinstance(self.tokens[0], pint.Unit):
                assert self.tokens[1] != "^", "a quantity is raised to a power without brackets"
                return UNITS.Quantity(token, self.tokens.pop(0))
            return UNITS.Quantity(token)
        if token == "π":
            return UNITS.Quantity(math.pi)
        if token != "(":
            self.expect("(")
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        self.expect(")")
        if token in ("min", "max"):
            return (min if token == "min" else max)(_alike(arguments))
        (argument,) = arguments
        if token in ("(", "abs", "sqrt"):
            return argument if token == "(" else abs(argument) if token == "abs" else argument.to_base_units() ** 0.5
        return UNITS.Quantity(float(_OF_NUMBERS[token](argument.m_as(""))))


def _alike(values):
    """The values in one unit. A zero with no unit suits any."""
    unit = next((value.units for value in values if value.magnitude or not value.dimensionless), values[0].units)
    return [value.to(unit) if value.magnitude or not value.dimensionless else 0 * unit for value in values]


def evaluate(tokens):
    reader = _Reader(tokens)
    value = reader.sum()
    reader.expect("end")
    return value


def _split(tokens, *signs):
    sides = [[]]
    for token in tokens:
        if isinstance(token, str) and token in signs:
            sides.append([])
        else:
            sides[-1].append(token)
    return sides


def recompute(tokens):
    """Assert that a printed equation or comparison is true. Returns whether it had a substitution to recompute."""
    relations = [token for token in tokens if isinstance(token, str) and token in ("<", "<=", ">", ">=")]
    if relations:
        left, right = _alike([evaluate(_split(side, "=")[-1]) for side in _split(tokens, *relations)])
        assert {"<": left < right, "<=": left <= right, ">": left > right, ">=": left >= right}[relations[0]], tokens
        return False
    *before, result = _split(tokens, "=")
    if len(before) < 2 or not any(isinstance(token, float) for token in before[-1]):
        return False
    found, printed = _alike([evaluate(before[-1]), evaluate(result)])
    assert abs(found - printed) <= TOLERANCE * abs(printed), f"{tokens} gives {found}, but {printed} is printed"
    return True


def recompute_html(html):
    return sum(map(recompute, html_equations(html)))


def recompute_latex(latex):
    return sum(recompute(latex_tokens(line)) for line in latex.split(r" \\ "))
