"""The command line. A command calls the Python API and prints the result, and imports nothing until it runs."""

import atexit
import gc
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from typer import Argument, Option

import ruletrace
from corpus.errors import RuletraceError

if TYPE_CHECKING:
    from ruletrace import KnowledgeBase

app = typer.Typer(
    help="What a rule said, when it changed, who asked for the change, and who fought it.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)

Kb = Annotated[
    Path | None,
    Option(metavar="DIR", help="The knowledge base's folder. Default: RULETRACE_KB, or else ./ruletrace-kb."),
]
Database = Annotated[
    str | None,
    Option(metavar="URL", help="Keep the tables in PostgreSQL. Default: RULETRACE_DATABASE, or as the last build did."),
]
Json = Annotated[bool, Option("--json", help="Print only JSON.")]
Rule = Annotated[str, Argument(metavar="RULE", help='A number, as 40.4, "§ 40.4(b)", "rule 4" or "1921 4".')]
_SIDE = 'A year, an edition\'s name, a date, a sponsor, or a year and a status ("1938 proposed").'
_STANCE = "support, oppose, amend or unclear."
Witness = Annotated[str | None, Option(metavar="NAME", help="Only this witness or party.")]
Stance = Annotated[str | None, Option("--stance", metavar="STANCE", help=f"Only this stance: {_STANCE}")]


def _version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        typer.echo(f"ruletrace {version('ruletrace')}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[bool, Option("--version", callback=_version, is_eager=True, help="Print the version.")] = False,
) -> None:
    pass


@app.command()
def build(
    folder: Annotated[Path | None, Argument(metavar="FOLDER", help="The documents. Default: the sample.")] = None,
    strict: Annotated[bool, Option("--strict", help="Fail if a file cannot be read.")] = False,
    no_site: Annotated[bool, Option("--no-site", help="Leave out the site.")] = False,
    workers: Annotated[int | None, Option(min=1, metavar="N", help="Processes. Default: one for each core.")] = None,
    scheduler: Annotated[str | None, Option(metavar="ADDRESS", help="Run on this Dask cluster.")] = None,
    kb: Kb = None,
    database: Database = None,
    json: Json = False,
) -> None:
    """Read a folder of documents into a knowledge base, with its search index and site."""
    from ruletrace.location import knowledge_folder
    from ruletrace.suggestions import suggestions
    from ruletrace.terminal import building

    with building.progress() as progress:
        report = ruletrace.build(
            folder,
            kb,
            site=not no_site,
            strict=strict,
            workers=workers,
            scheduler=scheduler,
            database=database,
            progress=progress,
        )
    building.warn(report.warnings)
    if json:
        return _print_json(report)
    return building.show_report(report, suggestions(knowledge_folder(kb, database)), ["--kb", str(kb)] if kb else [])


@app.command()
def init(folder: Annotated[Path, Argument(metavar="FOLDER", help="The documents.")], kb: Kb = None) -> None:
    """Write what is inferred about each document to FOLDER/corpus.toml, for you to correct."""
    from ruletrace.terminal import building

    with building.progress() as progress:
        added = ruletrace.init(folder, kb, progress=progress)
    path = folder / "corpus.toml"
    typer.echo(
        f"Documents added to {path}: {len(added)}. Correct it, then build." if added else f"{path} lacks nothing."
    )


@app.command()
def editions(kb: Kb = None, database: Database = None, json: Json = False) -> None:
    """List the editions, with their dates and how much of each is held."""
    from ruletrace.terminal.lists import show_editions

    base = _open(kb, database)
    return _print_json(base.editions()) if json else show_editions(base.rule_sets(), base.editions(), base.label)


@app.command()
def search(
    query: Annotated[list[str], Argument(metavar="QUERY", help='Words, "a phrase", AND, OR, NOT, or a rule number.')],
    changed: Annotated[bool, Option("--changed", help="Say when the words entered or left the rules.")] = False,
    edition: Annotated[str | None, Option("--edition", metavar="EDITION", help="Only this edition.")] = None,
    year: Annotated[int | None, Option("--year", metavar="YEAR", help="Only this year.")] = None,
    kind: Annotated[
        str | None, Option("--kind", metavar="KIND", help="Only rule, revision, testimony or other.")
    ] = None,
    witness: Witness = None,
    stance: Stance = None,
    limit: Annotated[int, Option(min=1, metavar="N", help="The most hits to give.")] = 10,
    kb: Kb = None,
    database: Database = None,
    json: Json = False,
) -> None:
    """Search rules, revisions and testimony."""
    from ruletrace.terminal.hits import show_hits, show_word_changes

    words = " ".join(query)
    if changed and any(value is not None for value in (edition, year, kind, witness, stance)):
        raise typer.BadParameter("it takes no filters.", param_hint="--changed")
    base = _open(kb, database)
    if changed:
        changes = base.changed(words)
        return _print_json(changes) if json else show_word_changes(changes, words)
    hits = base.search(words, edition=edition, year=year, kind=kind, witness=witness, stance=stance, limit=limit)
    return _print_json(hits) if json else show_hits(hits, words)


@app.command()
def history(rule: Rule, kb: Kb = None, database: Database = None, json: Json = False) -> None:
    """Tell a rule's story: versions, revisions and positions in order of time."""
    from ruletrace.terminal.story import show_history

    base = _open(kb, database)
    return _print_json(base.history(rule)) if json else show_history(base.history(rule), base.label)


@app.command()
def show(
    rule: Rule,
    edition: Annotated[str | None, Option("--edition", "-e", metavar="EDITION", help=_SIDE)] = None,
    as_of: Annotated[str | None, Option(metavar="DATE", help="The adopted text in force on this day.")] = None,
    raw: Annotated[bool, Option("--raw", help="The scan's own words, with no repairs.")] = False,
    kb: Kb = None,
    database: Database = None,
    json: Json = False,
) -> None:
    """Show one version of a rule; by default the last adopted one with that number."""
    from ruletrace.terminal.versions import show_version

    if edition and as_of:
        raise typer.BadParameter("give --edition or --as-of, not both.")
    base = _open(kb, database)
    version = base.show(rule, edition, as_of=as_of, raw=raw)
    return _print_json(version) if json else show_version(version, base.label(version))


@app.command()
def diff(
    rule: Rule,
    old: Annotated[str, Argument(metavar="OLD", help=_SIDE)],
    new: Annotated[str, Argument(metavar="NEW", help="The same, for the other side.")],
    noise: Annotated[bool, Option("--noise", help="Mark scanner noise too.")] = False,
    kb: Kb = None,
    database: Database = None,
    json: Json = False,
) -> None:
    """Set two versions of a rule side by side, or a rule beside its counterpart in another rule set."""
    from ruletrace.terminal.diffs import show_diff

    base = _open(kb, database)
    found = base.diff(rule, old, new)
    return _print_json(found) if json else show_diff(found, base.label(found.old), base.label(found.new), noise)


@app.command()
def compare(
    old: Annotated[str, Argument(metavar="OLD", help="A year or an edition's name.")],
    new: Annotated[str, Argument(metavar="NEW", help="Another edition of the same rule set.")],
    kb: Kb = None,
    database: Database = None,
    json: Json = False,
) -> None:
    """Compare two editions, a row for each rule."""
    from ruletrace.terminal.diffs import show_comparison

    rows = _open(kb, database).compare(old, new)
    return _print_json(rows) if json else show_comparison(rows, old, new)


@app.command()
def positions(
    rule: Annotated[str | None, Argument(metavar="RULE", help="Only this rule.")] = None,
    witness: Witness = None,
    organization: Annotated[str | None, Option(metavar="NAME", help="Only this body and its witnesses.")] = None,
    stance: Stance = None,
    kb: Kb = None,
    database: Database = None,
    json: Json = False,
) -> None:
    """List who supported, opposed or would amend, with quotations."""
    from ruletrace.terminal.story import show_positions

    base = _open(kb, database)
    found = base.positions(rule, witness=witness, organization=organization, stance=stance)
    return _print_json(found) if json else show_positions(found, base.label)


@app.command()
def refs(rule: Rule, kb: Kb = None, database: Database = None, json: Json = False) -> None:
    """List what a rule cites, what cites it, its defined terms and its counterparts."""
    from ruletrace.terminal.lists import show_links

    base = _open(kb, database)
    return _print_json(base.refs(rule)) if json else show_links(base.refs(rule), base.label)


@app.command()
def check(
    concern: Annotated[
        str | None, Option("--concern", metavar="CONCERN", help='Only this, as "unsure pairing".')
    ] = None,
    limit: Annotated[int, Option(min=0, metavar="N", help="The most to print of each concern; 0 for all.")] = 25,
    kb: Kb = None,
    database: Database = None,
    json: Json = False,
) -> None:
    """List what a person should review, most important first."""
    from ruletrace.terminal.lists import show_findings

    findings = _open(kb, database).check(concern)
    return _print_json(findings) if json else show_findings(findings, limit)


@app.command()
def explain(
    sentence: Annotated[str, Argument(metavar="SENTENCE", help="An amending instruction.")],
    kb: Kb = None,
    json: Json = False,
) -> None:
    """Show how one amendment is read, or why it is not. Needs no knowledge base."""
    from ruletrace.terminal.story import show_explanation

    explanation = ruletrace.explain(sentence)
    return _print_json(explanation) if json else show_explanation(explanation)


@app.command()
def export(
    format: Annotated[str, Argument(metavar="FORMAT", help="json, csv, md, html, xlsx, docx or akn.")],
    output: Annotated[
        Path | None,
        Option("--output", "-o", metavar="FILE", help="For akn, a folder. Default for text: standard output."),
    ] = None,
    edition: Annotated[list[str] | None, Option("--edition", metavar="EDITION", help="Only this; repeatable.")] = None,
    rule: Annotated[list[str] | None, Option("--rule", metavar="RULE", help="Only this; repeatable.")] = None,
    changed: Annotated[bool, Option("--changed", help="Only the rules that changed.")] = False,
    table: Annotated[
        str | None, Option("--table", metavar="TABLE", help="Only concordance, changes, revisions or positions.")
    ] = None,
    kb: Kb = None,
    database: Database = None,
) -> None:
    """Export the concordance and the tables of changes, revisions and positions."""
    from site_gen.tables.model import Format

    if format.casefold() not in list(Format):
        raise typer.BadParameter(f"use one of: {', '.join(Format)}.", param_hint="FORMAT")
    if output is None and not Format(format.casefold()).is_text:
        raise typer.BadParameter(f"{format} is not text, so say where to write it.", param_hint="-o")
    base = _open(kb, database)
    data = base.export(format, output, editions=edition or (), rules=rule or (), changed=changed, table=table)
    typer.echo(f"Wrote {output}" if data is None else data, nl=data is None, err=data is None)


@app.command()
def site(
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="DIR", help="Default: site/ in the knowledge base.")
    ] = None,
    kb: Kb = None,
    database: Database = None,
) -> None:
    """Write the site alone. Files that it did not write are left as they are."""
    typer.echo(f"Open {_open(kb, database).site(output).resolve().as_uri()}")


@app.command()
def serve(
    port: Annotated[int, Option(min=0, max=65535, metavar="N", help="0 for any free port.")] = 8000,
    kb: Kb = None,
    database: Database = None,
) -> None:
    """Preview the site, on this computer only."""
    from ruletrace.location import knowledge_folder
    from site_gen.site.serve import make_server

    base, folder = _open(kb, database), knowledge_folder(kb, database).site
    if not (folder / "index.html").is_file():
        base.site()
    with make_server(folder, port) as server:
        typer.echo(f"Serving http://127.0.0.1:{server.server_port}/ (Ctrl-C stops it)")
        server.serve_forever()


def _open(kb: Path | None, database: str | None) -> "KnowledgeBase":
    return ruletrace.open(kb, database=database)


def _print_json(result: object) -> None:
    import json

    from kb.plain import plain

    typer.echo(json.dumps(plain(result), indent=2, ensure_ascii=False).encode(errors="backslashreplace"))


def main() -> None:
    # The process is ours to tune, as the host of `ruletrace.build` is not. Imports and builds make many lasting objects
    # and few cycles, so frequent collections, and the one at exit, would only rescan them.
    gc.set_threshold(200_000, 50, 100)
    # The thread that reads the workers' results waits this many seconds for each piece while another thread is busy.
    sys.setswitchinterval(0.0002)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="replace")  # a console in a legacy code page has no "→"
    try:
        app(prog_name="ruletrace")
    except (RuletraceError, OSError) as error:
        from ruletrace.terminal.screen import harmless

        typer.echo(harmless(str(error)), err=True)
        sys.exit(1)
