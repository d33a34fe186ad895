"""What reaches the terminal. All text is invented."""

import pytest

from ruletrace.terminal import screen
from ruletrace.terminal.screen import Style, say, side_by_side, table

WORDS = "[red]a[/b] :bell: \\[c] \x1b[2J\x9b\x07"


@pytest.mark.parametrize(
    "show", [say, lambda words: table([words], [[words]]), lambda words: side_by_side([[words]], [[[words]]])]
)
def test_text_is_neither_markup_nor_control_codes(capsys, show):
    show(WORDS)
    lines = [line for line in capsys.readouterr().out.splitlines() if line.strip("─")]
    assert set(lines) == {"[red]a[/b] :bell: \\[c] \ufffd[2J\ufffd\ufffd"}


def test_a_narrow_table_loses_nothing(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "40")
    table(["Old", "New"], [["x" * 90, "z " * 50]])
    shown = capsys.readouterr().out
    assert (shown.count("x"), shown.count("z")) == (90, 50)
    assert max(map(len, shown.splitlines())) <= 40


def test_a_paragraph_hangs_and_is_coloured_on_a_terminal(monkeypatch):
    shown = []
    monkeypatch.setenv("COLUMNS", "40")
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.setattr(screen, "coloured", lambda: True)
    monkeypatch.setattr(screen.typer, "echo", shown.append)
    say(("gone", Style.DELETED), " word" * 8, indent=2, hang=2)
    assert shown == ["  \x1b[31mgone\x1b[0m" + " word" * 6 + "\n    word word"]
