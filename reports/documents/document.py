"""A plain document of headings, paragraphs, tables and pictures, for the terminal, HTML and PDF alike."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from haunch.members.errors import printable
from haunch.reports.figures.picture import Picture
from haunch.reports.pages.rendering import render
from haunch.reports.terminal.columns import columns, fitted


@dataclass
class Block:
    heading: str = ""
    paragraphs: list[str] = field(default_factory=list)
    head: Sequence[str] = ()
    rows: list[Sequence[str]] = field(default_factory=list)
    """Cells that are a status, such as "pass", are coloured."""
    notes: list[str] = field(default_factory=list)
    pictures: list[Picture] = field(default_factory=list)


@dataclass
class Document:
    title: str
    blocks: list[Block]
    wraps: bool = False
    """Whether its tables are wrapped to fit the terminal."""

    def text(self, tables: bool = True) -> str:
        lines = [self.title]
        for block in self.blocks:
            table = self._table([block.head, *block.rows]) if block.rows else []
            body = [f"  {line}" for line in (*block.paragraphs, *table, *block.notes)]
            if body and (tables or not table):
                lines += ["", block.heading, *body] if block.heading else ["", *body]
        return "\n".join(map(printable, lines))

    def _table(self, rows: Sequence[Sequence[str]]) -> list[str]:
        return [line[2:] for lines in fitted(rows) for line in lines] if self.wraps else columns(rows, "")

    def html(self, for_print: bool) -> str:
        return render("document.html", document=self, for_print=for_print)
