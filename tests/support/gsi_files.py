"""Small files in the layout of GSI's elevation model."""

import io
import zipfile


def gml(
    cells,
    west=139.0,
    size=(3, 2),
    start="0 0",
    datum="jgd2011",
    date="2020-01-01",
    encoding="UTF-8",
):
    """A tile 3.6″ wide and 1.8″ high, whose south edge is 35° N. A bare number is ground."""
    lines = "\n".join(cell if isinstance(cell, str) else f"地表面,{cell}" for cell in cells)
    return f"""<?xml version="1.0" encoding="{encoding}"?>
<Dataset xmlns:gml="http://www.opengis.net/gml/3.2"
 xmlns="http://fgd.gsi.go.jp/spec/2008/FGD_GMLSchema"><DEM>
<devDate><gml:timePosition>{date}</gml:timePosition></devDate>
<coverage><gml:boundedBy><gml:Envelope srsName="fguuid:{datum}.bl">
<gml:lowerCorner>35.0 {west}</gml:lowerCorner>
<gml:upperCorner>35.0005 {west + 0.001:.9f}</gml:upperCorner>
</gml:Envelope></gml:boundedBy>
<gml:GridEnvelope><gml:low>0 0</gml:low>
<gml:high>{size[0] - 1} {size[1] - 1}</gml:high></gml:GridEnvelope>
<gml:tupleList>
{lines}
</gml:tupleList>
<gml:sequenceRule order="+x-y">Linear</gml:sequenceRule><gml:startPoint>{start}</gml:startPoint>
</coverage></DEM></Dataset>""".encode(encoding)


def zipped(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return content.getvalue()
