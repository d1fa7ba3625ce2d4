import typer

from haunch.process.outputs import publish, refuse_clashes

from .options import EXIT, Html, Paper, Pdf


def validate(html: Html = None, pdf: Pdf = None, paper: Paper = None) -> None:
    """Run the published cases. Exits 1 on a difference that is not already recorded."""
    from haunch.audit.dossier import dossier, run_published

    refuse_clashes([], [html, pdf])
    outcomes = run_published()
    document = dossier(outcomes)
    print(document.text(), flush=True)
    publish(document.html, html, pdf, paper)
    raise typer.Exit(EXIT["fail" if any(outcome.is_new for outcome in outcomes) else "pass"])
