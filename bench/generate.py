"""Invents corpora of any size: long codes, many short orders, or one long hearing."""

from __future__ import annotations

import random
import textwrap
from datetime import date, timedelta
from itertools import accumulate
from pathlib import Path

from wordfreq import top_n_list, word_frequency

SECTIONS = 300  # in a code; with the sentence lengths below, a code is about a tenth of a megabyte
YEARS = (1901, 1912, 1925)
BORROWED, REWORDED, REPLACED = 0.5, 0.3, 0.05  # shares of the sections
MISREAD = 0.02  # of the words, about as in a fair scan of the period
WITNESSES_PER_RULE = 10
CONFUSIONS = (("e", "c"), ("h", "b"), ("m", "rn"), ("l", "I"), ("n", "u"))


class _Author:
    def __init__(self) -> None:
        self.random = random.Random(0)
        self._words = [word for word in top_n_list("en", 8000) if word.isalpha() and len(word) > 1]
        self._weights = list(accumulate(word_frequency(word, "en") for word in self._words))

    def words(self, low: int, high: int) -> list[str]:
        return self.random.choices(self._words, cum_weights=self._weights, k=self.random.randint(low, high))

    def section(self) -> str:
        sentences = (["The", *self.words(2, 6), "shall", *self.words(10, 36)] for _ in range(self.random.randint(1, 3)))
        return " ".join(" ".join(sentence) + "." for sentence in sentences)

    def revised(self, section: str) -> str:
        luck, words = self.random.random(), section.split()
        if luck < REPLACED:
            return self.section()
        if luck < REPLACED + REWORDED:
            place = self.random.randrange(1, len(words) - 2)
            words[place : place + 2] = self.words(1, 4)
        return " ".join(words)

    def scanned(self, text: str) -> str:
        luck, confusion = self.random.random, self.random.choice
        return " ".join(word.replace(*confusion(CONFUSIONS), 1) if luck() < MISREAD else word for word in text.split())

    def place(self) -> str:
        return "".join(self.random.choice("bdfglmnprstv") + self.random.choice("aeiou") for _ in range(4)).capitalize()


def generate(folder: Path, megabytes: float) -> None:
    """Codes of several jurisdictions that borrow from each other, in three editions each."""
    author, size = _Author(), 0
    folder.mkdir(parents=True)
    sections = [author.section() for _ in range(SECTIONS)]
    while size < megabytes * 1e6:
        place = author.place()
        sections = [own if author.random.random() < BORROWED else author.section() for own in sections]
        for year in YEARS:
            sections = [author.revised(section) for section in sections]
            sections.insert(author.random.randrange(SECTIONS), sections.pop())
            head = f"AN ACT to establish a Harbor Code for the State of {place}.\n\nApproved March 3, {year}.\n\n"
            body = (textwrap.fill(f"SEC. {n}. {author.scanned(text)}", 72) for n, text in enumerate(sections, 1))
            size += (folder / f"{place}-{year}.txt").write_text(head + "\n\n".join(body), "utf-8")


def generate_files(folder: Path, count: int) -> None:
    """Orders of one board, each of which adopts one rule."""
    author = _Author()
    folder.mkdir(parents=True)
    for number in range(1, count + 1):
        day = date(1901, 1, 1) + timedelta(days=7 * number)
        head = f"STATE HARBOR BOARD\n\nORDER NO. {number}\n\nAdopted {day:%B} {day.day}, {day.year}.\n\n"
        rule = textwrap.fill(f"§ 77.{number} {author.place()} harbor.—{author.section()}", 72)
        (folder / f"order-of-{day}.txt").write_text(f"{head}{rule}\n", "utf-8")


def generate_hearing(folder: Path, witnesses: int) -> None:
    """One hearing, at which each witness speaks for a company of their own on one proposed rule."""
    author = _Author()
    folder.mkdir(parents=True)
    paragraphs = ["STATE HARBOR BOARD", "HEARING ON PROPOSED CHANGES IN THE HARBOR RULES", "Held on March 3, 1925."]
    for place in range(witnesses):
        number = f"77.{place // WITNESSES_PER_RULE + 1}"
        if place % WITNESSES_PER_RULE == 0:
            paragraphs.append(f"§ {number} {author.place()} harbor.—{author.section()}")
        stance = author.random.choice(("We are opposed to", "We support"))
        paragraphs += [
            f"Testimony of {author.place()} {author.place()}, Manager, {author.place()} Ferry Company.",
            f"Q. What do you say to rule {number}?",
            f"A. {stance} the proposed rule. {author.section()}",
        ]
    (folder / "hearing.txt").write_text("\n\n".join(textwrap.fill(each, 72) for each in paragraphs), "utf-8")
