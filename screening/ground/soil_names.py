"""The soil type that a Japanese or English name, or a symbol, stands for."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from ..parameters.parsing import normalise
from .soil_types import SOIL_TYPES, SoilType

#: Longer names are remarks, and only their start is read.
LONGEST_NAME = 120

_FILL = re.compile(
    r"(盛り?土|埋め?土|埋め?戻し?土?|埋立て?土?|客土|築堤土?|堤体土?)[層材]?"
    r"|\b((back)?fill|embankment|made ground)\b"
)
_TOPSOIL = re.compile(r"(旧?表土|表層土|耕作?土|作土|水?田土|畑土)層?|\btop ?soil\b")
_BRACKETS = re.compile(r"[(\[【〔]([^)\]】〕]*)[)\]】〕]?")
_BETWEEN = re.compile(r"及び|および|[・/&+~〜と、]|\b(?:and|or|to)\b")
_ALTERNATING = re.compile(r"の?互層|\b(interbedded|alternating)\b")
_TRAILING = re.compile(r"(,| with ).*")
_SUFFIX = re.compile(r"( ?(層|主体|layer|deposits?))?[ _-]?\d*$")

#: The noun that ends a name. The first that fits is taken.
_NOUNS = {
    "pavement": r"アスファルト|アスコン|コンクリート|舗装|路盤材?|\b(asphalt|concrete|pavement)",
    "rock": r"岩(盤|類)?|土丹|チャート|\b((bed)?rock|(sand|silt|mud|clay|lime)stone|shale|granite"
    r"|tuff|basalt|andesite|slate|schist|gneiss|chalk|conglomerate)",
    "peat": r"泥炭土?|腐[植食]土|ピート|黒泥土?|有機質土|\b(peat|muck|organic soil)",
    "organic_clay": r"黒(ボク|ぼく)土?|\bgyttja",
    "soft_clay": r"ヘドロ|へどろ|[浮底軟]泥|\b(mud|ooze)",
    "gravel": r"(礫|れき|レキ)(質土)?|砂利|[玉転砕栗捨]石|岩[砕塊]"
    r"|\b(gravel(s|ly soil)?|cobbles?|boulders?)",
    "silty_sand": r"(まさ|マサ|真砂)土?|しらす|シラス",
    "sand": r"砂(質土)?|\bsand(s|y soil)?",
    "silt": r"シルト(質土)?|\b(silts?|loess)",
    "clay": r"粘土|\bclays?",
    "cohesive": r"粘性土|粘質土|粘土質土|ローム|\b(loams?|(cohesive|clayey) soil)",
    "mixed": r"崖錐(性?堆積物)?|崩積土|土砂|[混ま]じ?り土|\b(talus|colluvium)",
}
_ENDS = {code: re.compile(f"(?:{words})$") for code, words in _NOUNS.items()}
_ANYWHERE = re.compile(
    "|".join(f"(?:{words})(?!質|岩|[混ま]じ?り|[a-z])" for words in _NOUNS.values())
)

_ORGANIC = r"有機|腐[植食]|泥炭|ピート|peat|(?<!in)organic"
_MANY_FINES = r"(シルト|粘土|粘性土|細粒分)質|silty|clayey"

#: What the other words of a name make of its noun. The first that fits is taken.
_QUALIFIED = {
    "gravel": {"silty_gravel": _MANY_FINES},
    "sand": {
        "silty_sand": f"{_MANY_FINES}|微細?砂|very fine",
        "sand_with_fines": r"シルト|粘土|粘性土|細粒分|silt|clay",
        "fine_sand": r"細|fine",
        "gravelly_sand": r"礫|れき|レキ|玉石|gravel",
        "medium_sand": r"中|medium(?! dense)",
        "coarse_sand": r"粗|coarse",
    },
    "silt": {"organic_clay": _ORGANIC, "cohesive": r"粘土質|clayey", "sandy_silt": r"砂|sand"},
    "clay": {"organic_clay": _ORGANIC, "soft_clay": r"軟|soft", "cohesive": r"砂|礫|sand|gravel"},
    "cohesive": {"organic_clay": _ORGANIC, "soft_clay": r"軟|soft"},
    "rock": {"weathered_rock": r"(?<![弱未])風化|破砕|(?<!slightly )(?<!un)weathered|decomposed"},
}

#: Japanese and Unified symbols, and those of strata such as Ac2. MS, CS and SF each have two
#: meanings, and are left out.
_SYMBOLS = {
    "fill": r"BS|FI|[BF]\d*",
    "peat": r"P[tT]|Mk|[AD]pt?[\d-]*",
    "organic_clay": r"O[LHV]?|[MC][HL]?-?O",
    "silty_gravel": r"GS?[MCF]",
    "gravel": r"G[WPS]?(-[A-Z]+)?|[ADBF]g[\d-]*",
    "silty_sand": r"S[MC](-[A-Z]+)?",
    "sand_with_fines": r"S[WP]?-S?[MCF]G?",
    "gravelly_sand": r"S-?G",
    "fine_sand": r"FS",
    "sand": r"S[WP]?|[ADBF]s[\d-]*",
    "sandy_silt": r"M[LH]?-S",
    "silt": r"M[LH]?(-[A-Z]+)?",
    "clay": r"C[LH]",
    "cohesive": r"C|C[LH]?-[A-Z]+|C[LH][MS]|MC|V[LH][12]?|[ADBF]c[\d-]*",
    "rock": r"[WMH]R",
}


@lru_cache(maxsize=4096)
def classify(name: str, symbol: str = "") -> SoilType | None:
    """By the last noun: シルト質砂 is a sand, and 砂質シルト a silt. None where it cannot be told.

    Fill and topsoil take the type of any soil named with them, as in 盛土(粘性土). The symbol
    counts only where the name says nothing.
    """
    text = normalise(name)[:LONGEST_NAME]
    rest = _TOPSOIL.sub(" ", _FILL.sub(" ", text))
    wordings = (_BRACKETS.sub(" ", rest), *_BRACKETS.findall(rest))
    code = next(filter(None, map(_of_wording, wordings)), None)
    if code is None and rest != text:
        code = "topsoil" if _TOPSOIL.search(text) else "fill"
    elif code in ("rock", "weathered_rock") and rest != text:
        code = "mixed"  # Fill that was dug from rock has none of its strength.
    code = code or _of_symbol(name) or _of_symbol(symbol)
    return SOIL_TYPES[code] if code else None


def is_fill_name(name: str, symbol: str = "") -> bool:
    """Whether the layer is said to be made ground, of whatever soil."""
    if _FILL.search(normalise(name)) or classify(name) is SOIL_TYPES["pavement"]:
        return True
    return any(re.fullmatch(r"BS|FI|[BF][csg]?[\d-]*", _plain(text)) for text in (name, symbol))


def _plain(symbol: str) -> str:
    return unicodedata.normalize("NFKC", symbol).strip()


def _of_symbol(symbol: str) -> str | None:
    text = _plain(symbol)
    return next((code for code, form in _SYMBOLS.items() if re.fullmatch(form, text)), None)


def _of_wording(text: str) -> str | None:
    text = text.strip(" ・:/、,-")
    if _ALTERNATING.search(text):
        return _together([_of_one(noun[0], text) for noun in _ANYWHERE.finditer(text)])
    # "Soft, grey clay" ends in its noun, and "Clay, soft" starts with it.
    for head in (_TRAILING.sub("", text), text.partition(" with ")[0]):
        parts = _BETWEEN.split(head)
        if _of_one(parts[-1], text):
            return _together([_of_one(part, text) for part in parts])
    return None


def _of_one(part: str, whole: str) -> str | None:
    part = _SUFFIX.sub("", part.strip())
    noun = next((code for code, words in _ENDS.items() if words.search(part)), None)
    qualified = _QUALIFIED.get(noun or "", {})
    return next((code for code, words in qualified.items() if re.search(words, whole)), noun)


def _together(codes: list[str | None]) -> str | None:
    """The type of a layer that has several soils in it."""
    types = [SOIL_TYPES[code] for code in codes if code]
    classes = {each.soil_class for each in types}
    if "peat" in classes:
        return "peat"
    if classes == {"sand", "gravel"}:
        return "gravelly_sand"
    if len(classes) > 1:
        return "interbedded"
    return max(types, key=lambda each: each.permeability[1]).code if types else None
