"""A plain document of headings, paragraphs, tables and pictures, for the terminal, HTML and PDF alike."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from haunch.members.errors import printable
from haunch.reports.terminal.columns import columns

if TYPE_CHECKING:
    from haunch.reports.figures.picture import Picture


@dataclass
class Block:
    heading: str = ""
    paragraphs: list[str] = field(default_factory=list)
    head: Sequence[str] = ()
    rows: list[Sequence[str]] = field(default_factory=list)
    """Cells that are a status, such as "pass", are coloured."""
    notes: list[str] = field(default_factory=list)
    pictures: list["Picture"] = field(default_factory=list)


@dataclass
class Document:
    title: str
    blocks: list[Block]

    def text(self, tables: bool = True) -> str:
        lines = [self.title]
        for block in self.blocks:
            if block.rows and not tables:
                continue
            body = [f"  {text}" for text in block.paragraphs]
            if block.rows:
                body += columns([block.head, *block.rows])
            body += [f"  {text}" for text in block.notes]
            if not body:
                continue
            lines.append("")
            if block.heading:
                lines.append(block.heading)
            lines += body
        return "\n".join(map(printable, lines))

    def html(self, for_print: bool) -> str:
        from haunch.reports.pages.rendering import render

        return render("document.html", document=self, for_print=for_print)
