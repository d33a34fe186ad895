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

MOST_WORD_CHANGES = 100  # printed unless --limit asks for more; a common word enters thousands of rules

Kb = Annotated[
    Path | None,
    Option(
        metavar="DIR",
        help="The knowledge base's folder, or its SQLite file. Default: RULETRACE_KB, or else ./ruletrace-kb.",
    ),
]
Database = Annotated[
    str | None,
    Option(metavar="URL", help="Keep the tables in PostgreSQL. Default: RULETRACE_DATABASE, or as the last build did."),
]
Json = Annotated[bool, Option("--json", help="Print only JSON.")]
Rule = Annotated[str, Argument(metavar="RULE", help='A number, as 40.4, "§ 40.4(b)", "rule 4" or "1921 4".')]
_SIDE = 'A year, an edition\'s name, a date, a sponsor, or a year and a status ("1938 proposed").'
_TABLES = "concordance, changes, revisions, positions, arguments, fates, exhibits or events"
_STANCE = "support, oppose, amend or unclear."
OnlyRule = Annotated[str | None, Argument(metavar="RULE", help="Only this rule.")]
Raw = Annotated[bool, Option("--raw", help="The scan's own words, with no repairs.")]
Side = Annotated[str | None, Option("--edition", "-e", metavar="EDITION", help=_SIDE)]
AsOf = Annotated[str | None, Option(metavar="DATE", help="The adopted text in force on this day.")]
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
    """List the editions, with their dates, how much of each is held, and the evidence for what was inferred."""
    from ruletrace.terminal.lists import show_editions, show_inferences

    base = _open(kb, database)
    if json:
        return _print_json(base.editions())
    show_editions(base.rule_sets(), base.editions(), base.label)
    return show_inferences(base.inferences())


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
        if json:
            return _print_json(changes)
        shown = max(limit, MOST_WORD_CHANGES)
        show_word_changes(changes[:shown], words, base.label)
        more = len(changes) - shown
        return typer.echo(f"\nand {more} more; --limit or --json gives them") if more > 0 else None
    hits = base.search(words, edition=edition, year=year, kind=kind, witness=witness, stance=stance, limit=limit)
    return _print_json(hits) if json else show_hits(hits, words, base.label)


@app.command()
def history(rule: Rule, raw: Raw = False, kb: Kb = None, database: Database = None, json: Json = False) -> None:
    """Tell a rule's story: events, versions, revisions, arguments and fates in order of time."""
    from ruletrace.terminal.history import show_history

    base = _open(kb, database)
    found = base.history(rule, raw=raw)
    return _print_json(found) if json else show_history(found, base.label)


@app.command()
def show(
    rule: Rule,
    edition: Side = None,
    as_of: AsOf = None,
    raw: Raw = False,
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
    return _print_json(version) if json else show_version(version, base.label)


@app.command()
def cite(
    rule: Rule, edition: Side = None, as_of: AsOf = None, kb: Kb = None, database: Database = None, json: Json = False
) -> None:
    """Give a citation for a footnote. RULE may end in a clause, as 40.4(c)."""
    from ruletrace.terminal.screen import harmless

    if edition and as_of:
        raise typer.BadParameter("give --edition or --as-of, not both.")
    citation = _open(kb, database).cite(rule, edition, as_of=as_of)
    if json:
        return _print_json(citation)
    if citation.caveat:
        typer.echo(harmless(citation.caveat), err=True)
    return typer.echo(harmless(citation.text))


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
    return _print_json(found) if json else show_diff(found, base.label, noise)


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
    rule: OnlyRule = None,
    witness: Witness = None,
    organization: Annotated[str | None, Option(metavar="NAME", help="Only this body and its witnesses.")] = None,
    stance: Stance = None,
    raw: Raw = False,
    kb: Kb = None,
    database: Database = None,
    json: Json = False,
) -> None:
    """List who supported, opposed or would amend each rule, with quotations."""
    from ruletrace.terminal.arguments import show_positions

    base = _open(kb, database)
    found = base.positions(rule, witness=witness, organization=organization, stance=stance, raw=raw)
    return _print_json(found) if json else show_positions(found, base.label)


@app.command()
def arguments(
    rule: OnlyRule = None,
    witness: Witness = None,
    stance: Stance = None,
    outcome: Annotated[
        str | None,
        Option("--outcome", metavar="OUTCOME", help='Only accepted, "partly accepted", rejected or withdrawn.'),
    ] = None,
    raw: Raw = False,
    kb: Kb = None,
    database: Database = None,
    json: Json = False,
) -> None:
    """List each thing that a party urged, with the ruling that answers it."""
    from ruletrace.terminal.arguments import show_arguments

    base = _open(kb, database)
    found = base.arguments(rule, witness=witness, stance=stance, outcome=outcome, raw=raw)
    return _print_json(found) if json else show_arguments(found, base.label)


@app.command()
def fates(rule: OnlyRule = None, kb: Kb = None, database: Database = None, json: Json = False) -> None:
    """Say whether the wording of each proposal and counterproposal stands in the next adopted text that is held."""
    from ruletrace.terminal.fates import show_fates

    base = _open(kb, database)
    found = base.fates(rule)
    return _print_json(found) if json else show_fates(found, base.label)


@app.command()
def refs(rule: Rule, kb: Kb = None, database: Database = None, json: Json = False) -> None:
    """List what a rule cites, what cites it, its defined terms and its counterparts."""
    from ruletrace.terminal.lists import show_links

    base = _open(kb, database)
    return _print_json(base.refs(rule)) if json else show_links(base.refs(rule), base.label)


@app.command()
def check(
    rule: OnlyRule = None,
    rule_set: Annotated[str | None, Option(metavar="NAME", help="Only this rule set.")] = None,
    concern: Annotated[
        str | None, Option("--concern", metavar="CONCERN", help='Only this, as "unsure pairing".')
    ] = None,
    limit: Annotated[int, Option(min=0, metavar="N", help="The most to print of each concern; 0 for all.")] = 25,
    toml: Annotated[bool, Option("--toml", help="Print ready entries for corrections.toml and corpus.toml.")] = False,
    kb: Kb = None,
    database: Database = None,
    json: Json = False,
) -> None:
    """List what a person should review: first what could change an answer."""
    from ruletrace.terminal.findings import show_entries, show_findings

    findings = _open(kb, database).check(concern, rule=rule, rule_set=rule_set)
    if json:
        return _print_json(findings)
    return show_entries(findings) if toml else show_findings(findings, limit)


@app.command()
def explain(
    sentence: Annotated[str, Argument(metavar="SENTENCE", help="An amending instruction.")],
    kb: Kb = None,
    json: Json = False,
) -> None:
    """Show how one amendment is read, or why it is not. Needs no knowledge base."""
    from ruletrace.terminal.revisions import show_explanation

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
    table: Annotated[str | None, Option("--table", metavar="TABLE", help=f"Only {_TABLES}.")] = None,
    reverse: Annotated[
        bool, Option("--reverse", help="Also print the table of a rule set that is already shown by counterpart.")
    ] = False,
    kb: Kb = None,
    database: Database = None,
) -> None:
    """Export the concordance and the tables of changes, arguments and fates."""
    from site_gen.tables.model import Format

    if format.casefold() not in list(Format):
        raise typer.BadParameter(f"use one of: {', '.join(Format)}.", param_hint="FORMAT")
    if output is None and not Format(format.casefold()).is_text:
        raise typer.BadParameter(f"{format} is not text, so say where to write it.", param_hint="-o")
    base = _open(kb, database)
    data = base.export(
        format, output, editions=edition or (), rules=rule or (), changed=changed, table=table, reverse=reverse
    )
    _print_written(data, output)


@app.command()
def report(
    rules: Annotated[list[str], Argument(metavar="RULE", help="One rule or several.")],
    output: Annotated[
        Path | None,
        Option(
            "--output", "-o", metavar="FILE", help="A .docx, .html or .md file. Default: Markdown on standard output."
        ),
    ] = None,
    kb: Kb = None,
    database: Database = None,
    json: Json = False,
) -> None:
    """Write the legislative history of rules, with footnotes, ready to hand over."""
    base = _open(kb, database)
    if not json:
        return _print_written(base.report(rules, output), output)
    if output:
        base.report(rules, output)
    return _print_json([base.history(rule) for rule in rules])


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


def _print_written(data: bytes | None, output: Path | None) -> None:
    typer.echo(f"Wrote {output}" if data is None else data, nl=data is None, err=data is None)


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
