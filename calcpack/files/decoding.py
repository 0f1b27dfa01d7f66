"""The one place where a user's file becomes text."""

import codecs
from pathlib import Path

from calcpack.core import InputError

MEGABYTE = 1024 * 1024
ZIP = b"PK\x03\x04"  # how a .docx or an .xlsx starts
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit_mb: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit_mb * MEGABYTE + 1)
    except FileNotFoundError:
        raise InputError(str(path), "There is no such file.") from None
    except OSError as error:
        raise InputError(str(path), "The file cannot be read: {reason}.", reason=error.strerror or "") from None
    check_size(str(path), len(data), limit_mb)
    return data


def check_size(name: str, size: int, limit_mb: int) -> None:
    if size > limit_mb * MEGABYTE:
        raise InputError(name, "The file is larger than {limit} MB.", limit=limit_mb)


def decode(name: str, data: bytes) -> str:
    """UTF-8, UTF-16 or, failing those, Windows-1251, with any kind of line ending."""
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data:
        encodings = ["utf-16-be" if data[0::2].count(0) > data[1::2].count(0) else "utf-16-le"]
    for encoding in encodings or ["utf-8", "cp1251"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding.startswith("utf-8") and _is_mostly_utf8(data):
                line = data.count(b"\n", 0, error.start) + 1
                raise InputError(
                    name, "The file is in UTF-8, but line {line} has a damaged character.", line=line
                ) from None
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
    raise InputError(name, "The file is not text in UTF-8, UTF-16 or Windows-1251.")


def _is_mostly_utf8(data: bytes) -> bool:
    """Read as Windows-1251, such a file would turn into gibberish without an error."""
    text = data.decode("utf-8", "replace")
    damaged = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) > 2 * damaged
