"""Takes stock of a corpus folder without reading any document, which is enough to tell whether it has changed."""

from __future__ import annotations

import shutil
import unicodedata
from collections import Counter
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from corpus.errors import InputError
from corpus.folder import list_files, read_bytes
from corpus.own_files import is_own
from kb.corrections.model import Corrections, stale
from kb.records import Concern, Finding
from ruletrace.config import manifest
from ruletrace.config.corrections import read_corrections
from ruletrace.config.manifest import Manifest, read_manifest
from ruletrace.pipeline.cache import digest, program_digest

# Bytes. Two editions that are kept as folders of sections have many such files alike, and each needs its own.
LONGEST_SECTION = 20_000


@dataclass(frozen=True, slots=True)
class InputFile:
    name: str
    path: Path
    digest: str


@dataclass(frozen=True, slots=True)
class Inputs:
    folder: Path
    files: tuple[InputFile, ...]
    manifest: Manifest
    corrections: Corrections
    findings: tuple[Finding, ...]
    own_files: tuple[str, ...]  # exports and the like, which are not read

    @property
    def fingerprint(self) -> str:
        """Equal fingerprints give equal builds. Installing Tesseract changes what can be read."""
        can_recognize = bool(shutil.which("tesseract") and find_spec("pytesseract"))
        files = [(file.name, file.digest) for file in self.files]
        facts = (program_digest(), can_recognize, files, self.manifest, self.corrections, self.findings)
        return digest(repr(facts).encode())


def skipped(name: str, cause: object) -> Finding:
    return Finding(concern=Concern.SKIPPED_FILE, message=f"{name} was skipped: {str(cause).rstrip('.')}.")


def take_stock(folder: Path) -> Inputs:
    paths = _named(folder, list_files(folder))
    stated = read_manifest(folder)
    findings = [
        stale(f"The entry for {file} in {manifest.NAME}", "the folder has no such file.")
        for file in stated.unmatched(paths)
    ]
    files: dict[tuple[str, str], InputFile] = {}
    own: list[str] = []
    described = {file for file, _ in stated.entries}
    # Of two copies, the one that is read is the one that the user has described, or else the one with the shorter name.
    for name in sorted(paths, key=lambda name: ((name, "") not in stated.entries, len(name), name)):
        if stated.entry(name).skip:
            continue
        try:
            data = read_bytes(paths[name])
        except InputError as error:
            findings.append(skipped(name, error))
            continue
        if name not in described and is_own(data):
            own.append(name)
            continue
        file = InputFile(name, paths[name], digest(data or name.encode()))
        place = name.rpartition("/")[0] if len(data) <= LONGEST_SECTION else ""
        if (first := files.setdefault((file.digest, place), file)) is not file:
            message = f"{name} is an exact copy of {first.name}, and was read only once."
            findings.append(Finding(concern=Concern.DUPLICATE_FILE, message=message))
    ordered = tuple(sorted(files.values(), key=lambda file: file.name))
    return Inputs(folder, ordered, stated, read_corrections(folder), tuple(findings), tuple(sorted(own)))


def _named(folder: Path, paths: list[Path]) -> dict[str, Path]:
    """Each file by a name that is the same on every system, and valid Unicode even if its own is not.

    Names that differ only in how their accents are encoded stay as they are, so that both files are read.
    """
    exact = {path: path.relative_to(folder).as_posix().encode(errors="backslashreplace").decode() for path in paths}
    composed = {path: unicodedata.normalize("NFC", name) for path, name in exact.items()}
    uses = Counter(composed.values())
    return {name if uses[name] == 1 else exact[path]: path for path, name in composed.items()}
