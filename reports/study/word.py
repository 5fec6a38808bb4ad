"""A report's parts as a Word document, with real headings, tables and captions."""

from __future__ import annotations

import io
import re
import struct
import zipfile
from collections.abc import Sequence
from html import escape

from ..parts import Bullets, Part, Picture, Table, Text, localised

_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_NAMES = (
    f'xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main" xmlns:r="{_RELATIONS}" '
    f'xmlns:wp="{_SCHEMAS}/drawingml/2006/wordprocessingDrawing" '
    f'xmlns:a="{_SCHEMAS}/drawingml/2006/main" xmlns:pic="{_SCHEMAS}/drawingml/2006/picture"'
)
_KIND = "application/vnd.openxmlformats"
# The width of the text and the greatest height of a figure, at 360,000 to the centimetre.
_WIDTH, _HEIGHT = 5_940_000, 6_800_000
_A4 = (
    '<w:sectPr><w:footerReference w:type="default" r:id="f"/><w:pgSz w:w="11906" w:h="16838"/>'
    '<w:pgMar w:top="1276" w:right="1276" w:bottom="1276" w:left="1276" w:header="709" '
    'w:footer="709" w:gutter="0"/></w:sectPr>'
)
_FOOTER = (
    f'<w:ftr {_NAMES}><w:p><w:pPr><w:pStyle w:val="snumber"/></w:pPr>'
    '<w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple></w:p></w:ftr>'
)
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f]")
# Each style's name in Word, its paragraph properties, its font properties and its size in points.
_STYLES = {
    "": ("Normal", "", "", 10),
    "title": ("Title", "", "<w:b/>", 20),
    "chapter": ("heading 1", '<w:keepNext/><w:outlineLvl w:val="0"/>', "<w:b/>", 14),
    "heading": ("heading 2", '<w:keepNext/><w:outlineLvl w:val="1"/>', "<w:b/>", 11),
    "answer": ("Answer", "", "<w:b/>", 11),
    "shortfall": ("Shortfall", "", "<w:b/>", 11),
    "code": ("Code", "", '<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas"/>', 9),
    "dateline": ("Subtitle", "", "", 10),
    "small": ("caption", "", "<w:i/>", 9),
    "item": ("List", '<w:ind w:left="284" w:hanging="284"/>', "", 10),
    "words": ("Table words", '<w:spacing w:before="20" w:after="20"/>', "", 8),
    "number": (
        "Table number",
        '<w:spacing w:before="20" w:after="20"/><w:jc w:val="right"/>',
        "",
        8,
    ),
}


def word_document(parts: Sequence[Part]) -> bytes:
    pictures = {n: part.png for n, part in enumerate(parts, 1) if isinstance(part, Picture)}
    body = "".join(_part(part, number) for number, part in enumerate(parts, 1))
    links = [(f"p{n}", "image", f"media/{n}.png") for n in pictures]
    files: dict[str, str | bytes] = {
        "[Content_Types].xml": _content_types(),
        "_rels/.rels": _relations([("d", "officeDocument", "word/document.xml")]),
        "word/_rels/document.xml.rels": _relations(
            [("s", "styles", "styles.xml"), ("f", "footer", "footer.xml"), *links]
        ),
        "word/styles.xml": _styles(),
        "word/footer.xml": _FOOTER,
        "word/document.xml": f"<w:document {_NAMES}><w:body>{body}{_A4}</w:body></w:document>",
        **{f"word/media/{number}.png": png for number, png in pictures.items()},
    }
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def _part(part: Part, number: int) -> str:
    if isinstance(part, Text):
        return "".join(_paragraph(line, part.style) for line in part.shown.splitlines())
    if isinstance(part, Bullets):
        return "".join(_paragraph(f"•  {localised(item)}", "item") for item in part.items)
    caption = _paragraph(localised(part.caption), "small")
    if isinstance(part, Picture):
        return _picture(part.png, number) + caption
    return caption + _table(part) + _paragraph("", "")


def _paragraph(text: str, style: str, is_bold: bool = False) -> str:
    words = f'<w:t xml:space="preserve">{escape(_NOT_XML.sub("", text))}</w:t>'
    weight = "<w:rPr><w:b/></w:rPr>" if is_bold else ""
    run = f"<w:r>{weight}{words}</w:r>"
    return f'<w:p><w:pPr><w:pStyle w:val="s{style}"/></w:pPr>{run}</w:p>'


def _table(table: Table) -> str:
    def row(cells: Sequence[str], is_bold: bool, is_header: bool = False) -> str:
        styles = ["words" if i < table.word_columns else "number" for i in range(len(cells))]
        own = (_paragraph(localised(cell), style, is_bold) for cell, style in zip(cells, styles))
        repeats = "<w:trPr><w:tblHeader/></w:trPr>" if is_header else ""
        return f"<w:tr>{repeats}{''.join(f'<w:tc>{each}</w:tc>' for each in own)}</w:tr>"

    edges = ("top", "bottom", "insideH")
    rules = "".join(f'<w:{edge} w:val="single" w:sz="4" w:color="B8BEC5"/>' for edge in edges)
    look = (
        f'<w:tblPr><w:tblW w:w="5000" w:type="pct"/><w:tblBorders>{rules}</w:tblBorders></w:tblPr>'
    )
    grid = f"<w:tblGrid>{'<w:gridCol/>' * len(table.header)}</w:tblGrid>"
    body = "".join(row(cells, i in table.marked) for i, cells in enumerate(table.rows))
    return f"<w:tbl>{look}{grid}{row(table.header, True, True)}{body}</w:tbl>"


def _picture(png: bytes, number: int) -> str:
    width, height = struct.unpack(">II", png[16:24])
    scale = min(_WIDTH // width, _HEIGHT // height)
    size, name = f'cx="{scale * width}" cy="{scale * height}"', f'id="{number}" name="{number}.png"'
    return (
        f"<w:p><w:pPr><w:keepNext/></w:pPr><w:r><w:drawing><wp:inline><wp:extent {size}/>"
        f'<wp:docPr {name}/><a:graphic><a:graphicData uri="{_SCHEMAS}/drawingml/2006/picture">'
        f"<pic:pic><pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill>"
        f'<a:blip r:embed="p{number}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/>'
        "</pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r></w:p>"
    )


def _styles() -> str:
    usual = (
        '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri"/>'
        '</w:rPr></w:rPrDefault><w:pPrDefault><w:pPr><w:spacing w:before="80" w:after="80"/>'
        "</w:pPr></w:pPrDefault></w:docDefaults>"
    )
    own = (
        f'<w:style w:type="paragraph" w:styleId="s{key}"><w:name w:val="{name}"/>'
        f'<w:pPr>{paragraph}</w:pPr><w:rPr>{font}<w:sz w:val="{2 * points}"/></w:rPr></w:style>'
        for key, (name, paragraph, font, points) in _STYLES.items()
    )
    return f"<w:styles {_NAMES}>{usual}{''.join(own)}</w:styles>"


def _relations(links: list[tuple[str, str, str]]) -> str:
    own = "".join(
        f'<Relationship Id="{key}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for key, kind, target in links
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{own}</Relationships>'


def _content_types() -> str:
    words = f"{_KIND}-officedocument.wordprocessingml"
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{_KIND}-package.relationships+xml"/>'
        '<Default Extension="png" ContentType="image/png"/>'
        f'<Override PartName="/word/document.xml" ContentType="{words}.document.main+xml"/>'
        f'<Override PartName="/word/footer.xml" ContentType="{words}.footer+xml"/>'
        f'<Override PartName="/word/styles.xml" ContentType="{words}.styles+xml"/></Types>'
    )
