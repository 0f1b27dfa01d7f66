"""Reads a Word report back: its words, and its equations as the tokens that `printed.recompute` takes."""

import io
import zipfile
from xml.etree import ElementTree

from . import printed

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"

_OPENING = {"(": ["("], "|": ["abs", "("], "⌈": ["ceil", "("], "⌊": ["floor", "("]}


def part(data, name="word/document.xml"):
    return ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(data)).read(name))


def prose(element):
    """The text outside equations."""
    return "".join(
        "\n" if node.tag == f"{W}br" else node.text or ""
        for node in element.iter()
        if node.tag[:-1] == W or node.tag == f"{W}br"
    )


def _run_tokens(text):
    if text.endswith("(") and len(text) > 1:
        return [text[:-1].replace("√", "sqrt"), "("]
    is_unit = text == "°" or (text.startswith("\u00a0") and text.strip())
    is_number = text.lstrip("−")[:1].isdigit()
    element = ElementTree.Element("mtext" if is_unit else "mn" if is_number else "mo")
    element.text = text.replace("\u200b", "")
    return printed.mathml_tokens(element)


def tokens(element):
    def of(name):
        return tokens(element.find(M + name))

    match element.tag.removeprefix(M):
        case "r":
            return _run_tokens(element.find(f"{M}t").text)
        case "sSub" | "sSubSup" | "bar":
            return ["symbol"]
        case "f":
            return ["(", "(", *of("num"), ")", "/", "(", *of("den"), ")", ")"]
        case "sSup":
            return [*of("e"), "^", "(", *of("sup"), ")"]
        case "rad":
            return ["sqrt", "(", *of("e"), ")"]
        case "d":
            return [*_OPENING[element.find(f"{M}dPr/{M}begChr").get(f"{M}val")], *of("e"), ")"]
    return [token for child in element for token in tokens(child)]


def equations(document):
    """The tokens of each equation, with its continued lines joined to it."""
    found = []
    for paragraph in document.iter(f"{W}p"):
        continues = paragraph.find(f"{W}pPr/{W}pStyle").get(f"{W}val") == "EquationContinued"
        for child in paragraph:
            if child.tag in (f"{M}oMath", f"{M}oMathPara"):
                found.append((found.pop() if continues else []) + tokens(child))
                continues = True
            elif prose(child).strip():
                continues = False
    return found


def recompute(data):
    return sum(map(printed.recompute, equations(part(data))))
