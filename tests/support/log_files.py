"""Made-up borehole logs in Japan's exchange XML."""

_NAME_4 = "工学的地質区分名現場土質名"
#: By major version: the layer's tag, and the suffixes of its bottom and its name.
TAGS = {
    "1": ("地質区分", "深度", "地質名称1"),
    "2": ("土質岩種区分", "下端深度", "土質岩種区分1"),
    "3": ("岩石土区分", "下端深度", "岩石土名"),
    "4": (_NAME_4, "下端深度", _NAME_4),
}


def record(tag, **children):
    inner = "".join(f"<{tag}_{key}>{value}</{tag}_{key}>" for key, value in children.items())
    return f"<{tag}>{inner}</{tag}>\n"


def spt(depth, blows, penetration, note=""):
    return record(
        "標準貫入試験", 開始深度=depth, 合計打撃回数=blows, 合計貫入量=penetration, 備考=note
    )


def water(level, code="", note=""):
    return record("孔内水位", 孔内水位=level, 水位種別コード=code, 水位種別備考=note)


def exchange_xml(
    *records,
    version="3.00",
    name="B-1",
    place=(136.2, 36.06),
    datum="1",
    elevation="7.50",
    angle="0.00",
    layers=(("1.80", "盛土"), ("010.00", "シルト質砂")),
    prolog='<!DOCTYPE ボーリング情報 SYSTEM "BED0300.DTD">',
):
    """The text of a file, which declares Shift_JIS whatever it is then saved in."""
    tag, bottom, soil = TAGS.get(version[0], TAGS["4"])
    position = ""
    for axis, degrees in zip(("経度", "緯度"), place):
        minutes, seconds = divmod(round(degrees * 3600, 4), 60)
        parts = zip("度分秒", (*divmod(int(minutes), 60), f"{seconds:.4f}"))
        position += "".join(f"<{axis}_{unit}>{value}</{axis}_{unit}>" for unit, value in parts)
    slope = "角度" if version[0] == "4" else "掘進角度"
    core = "".join(record(tag, **{bottom: depth, soil: text}) for depth, text in layers)
    return f"""<?xml version="1.0" encoding="Shift_JIS"?>
{prolog}
<ボーリング情報 DTD_version="{version}"><標題情報>
<調査基本情報><ボーリング名>{name}</ボーリング名></調査基本情報>
<経度緯度情報>{position}<測地系>{datum}</測地系></経度緯度情報>
<ボーリング基本情報><孔口標高>{elevation}</孔口標高><{slope}>{angle}</{slope}></ボーリング基本情報>
</標題情報><コア情報>
{core}{"".join(records)}</コア情報></ボーリング情報>
"""
