"""Opens scanned images within the limits, and makes the copies that OCR and the screen need."""

from __future__ import annotations

import io
import struct
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from PIL import Image, ImageOps

from corpus.errors import InputError
from corpus.limits import MAX_PIXELS, check_limit

_FORMATS = ("TIFF", "PNG", "JPEG", "JPEG2000")
_SCREEN_SIDE = 1600  # pixels: small print stays legible, at about 200 kB a page
_SCREEN_QUALITY = 60
_RESCAN = "scan it at 300 to 400 dots to the inch"
_DAMAGE = (OSError, ValueError, SyntaxError, EOFError, TypeError, KeyError, IndexError, struct.error)  # Pillow's


@contextmanager
def opened(data: bytes) -> Iterator[Image.Image]:
    """The image, not yet decoded. Damage that is met while it is open is explained."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about metadata, and about sizes for which there is a limit here
            with Image.open(io.BytesIO(data), formats=_FORMATS) as image:
                yield image
    except Image.DecompressionBombError as error:
        raise InputError(f"it has more than {MAX_PIXELS:,} pixels, which is the limit; {_RESCAN}") from error
    except _DAMAGE as error:
        raise InputError("the image is truncated or damaged; get the file again") from error


def check_size(image: Image.Image) -> None:
    check_limit(image.width * image.height, MAX_PIXELS, "pixels", _RESCAN)


def in_grey(image: Image.Image) -> Image.Image:
    """The current frame, upright and on white, with the square pixels that a fax lacks."""
    check_size(image)
    across, down = (float(dots or 0) for dots in image.info.get("dpi", (0, 0)))
    image = ImageOps.exif_transpose(image)
    if image.mode.startswith("I"):
        image = image.convert("I").point(lambda value: value * (1 / 256))
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    image = image.convert("L")
    if down > 0 and 1.5 < across / down < 2.5:
        image = image.resize((image.width, round(image.height * across / down)))
    return image


def for_screen(image: Image.Image) -> bytes:
    small = image.convert("L")
    small.thumbnail((_SCREEN_SIDE, _SCREEN_SIDE))
    saved = io.BytesIO()
    small.save(saved, "JPEG", quality=_SCREEN_QUALITY)
    return saved.getvalue()
