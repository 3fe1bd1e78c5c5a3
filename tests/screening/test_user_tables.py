"""Text, JSON, tables and settings files as people save them."""

import zipfile

import pytest

from levee_screen.screening.errors import InputError
from levee_screen.screening.readers import decoding as text
from levee_screen.screening.readers import table_file as tables
from levee_screen.screening.readers import xlsx as workbook
from levee_screen.screening.readers.settings_file import read_settings
from levee_screen.screening.readers.table_file import read_table

EXPECTED = {"fill_cohesion": 7.5, "cover": "grass"}


@pytest.fixture
def saved(tmp_path):
    def save(content, name="堤防 table.csv"):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp932"]
)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r", "\r\r\n"])
def test_encodings_and_line_ends(saved, encoding, newline):
    content = "soil,土質①\nsand,砂質土\n"
    assert text.read_text(saved(content.replace("\n", newline).encode(encoding))) == content


@pytest.mark.parametrize(
    "content", ["kN/m³, Müller".encode("cp1252"), "街亢诲谷".encode("gbk"), b"\x89PNG\0\1\xff"]
)
def test_other_encodings_are_not_guessed(saved, content):
    with pytest.raises(InputError, match="Save it as UTF-8"):
        text.read_text(saved(content))


def test_missing_and_oversized_files(saved, tmp_path):
    for path in (tmp_path / "absent.json", tmp_path):
        with pytest.raises(InputError, match="Cannot read"):
            text.read_json(path)
    with pytest.raises(InputError, match="limit of 10 MB"):
        text.read_json(saved(b" " * (text.MAX_JSON_BYTES + 1)))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('{"kh": 0.1, "kh": 0.2}', "“kh” twice"),
        ('{"kh": NaN}', "not a number"),
        ('{"kh": ' + "9" * 5000 + "}", "not a number"),
        ('{\n"kh": 0.1 "ru": 0}', "line 2"),
        ("[" * 100_000, "32 levels"),
        ("[1]", "one JSON object"),
        ('{"fill": {"cohesion": 5}}', "“fill” is not a setting"),
        ('{"format_version": 2, "new_setting": 1}', "Update Levee Screen"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_json_settings(saved, content, message):
    with pytest.raises(InputError, match=message):
        read_settings(saved(content, "settings.json"))


def test_settings_of_format_1(saved):
    content = (
        '{"format_version": 1, "_note": "%s", "fill_cohesion": 7.5, "cover": "芝", "kh": null}'
    )
    assert read_settings(saved(content % ("[" * 40), "settings.json")) == EXPECTED


@pytest.mark.parametrize(
    "content",
    [
        "fill_cohesion,7.5\ncover,grass",
        "fill_cohesion 7.5\ncover    grass",
        "Site A\n\nfill_cohesion;7,5;\n;;\ncover;grass;\n#kh;0,2\n",
        "sep=;\nfill_cohesion;7,5\ncover;grass",
        "Date,2024-04-01\nName,Unit,Value,Why\nfill_cohesion,kPa,7.5,tests\ncover,-,grass,\nkh,,,",
        "項目\t値\n堤体の粘着力（kN/m2）\t７．５\n被覆工\t張芝\n※ 室内試験による",
        'fill_cohesion,cover,kh\n"7,5" , "grass",',
    ],
)
def test_settings_tables(saved, content):
    assert read_settings(saved(content)) == EXPECTED


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("fill_cohesoin,5\ncover,grass", "row 1: .*Did you mean “fill_cohesion”"),
        ("kh,0.1\n\nkh,0.2", "row 3: .*both give kh"),
        ("kh,0,2\ncover,grass", "comma inside"),
        ("name,value\nkh,0,2", "comma inside"),
        ("name,value,note\ncover,grass,\nkh,0,2,", "comma inside"),
        ("name,value\n,5", "no name"),
        ("name,value,unit\nfill_cohesion,1,tf/m2", "must be in kPa"),
        ('cover,"grass\nkh,0.2', "quotation marks"),
        ("design_level;1,234", "could mean"),
        ("Minutes", "No settings"),
        ("\n\n", "empty"),
    ],
)
def test_bad_settings_tables(saved, content, message):
    with pytest.raises(InputError, match=message):
        read_settings(saved(content))


def test_the_rest_of_a_table_settles_the_decimal_mark(saved):
    settings = read_settings(saved("design_level;1,234\nkh;0,15"))
    assert settings == {"design_level": 1.234, "kh": 0.15}


def test_too_many_rows(saved, monkeypatch):
    monkeypatch.setattr(tables, "MAX_ROWS", 3)
    with pytest.raises(InputError, match="more than 3 rows"):
        read_table(saved("1,2\n" * 4))


def test_formats_that_are_not_tables(saved):
    with pytest.raises(InputError, match="Save it as xlsx"):
        read_table(saved(b"\xd0\xcf\x11\xe0\xa1\xb1"))
    with pytest.raises(InputError, match="damaged"):
        read_table(saved(b"PK\x03\x04 cut short"))
    with pytest.raises(InputError, match="not a table"):
        read_table(saved('{"type": "FeatureCollection"}'))


def test_the_sheet_with_the_settings_is_found(tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    book, path = openpyxl.Workbook(), tmp_path / "settings.xlsx"
    book.active["A1"] = "Cover page"
    sheet, old = book.create_sheet("設定"), book.create_sheet("old")
    sheet["AA3"], sheet["AB3"], sheet["AA5"], sheet["AB5"] = "fill_cohesion", 7.5, "被覆工", "芝"
    old.append(["kh", 0.3])
    book.save(path)
    with pytest.raises(InputError, match="More than one sheet"):
        read_settings(path)
    old.sheet_state = "hidden"
    book.save(path)
    assert read_settings(path) == EXPECTED


def write_xlsx(path, cells, prologue=""):
    """The least that Excel would open, with one row."""
    links = "".join(
        f'<Relationship Id="{kind}" Type="http://example/{kind}" Target="{kind}.xml"/>'
        for kind in ("worksheet", "sharedStrings", "styles")
    )
    with_reading = "<r><t>粘</t></r><r><t>土</t></r><rPh><t>ネンド</t></rPh>"
    parts = {
        "_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
        "workbook.xml": '<workbook xmlns:r="r"><sheet name="S" r:id="worksheet"/></workbook>',
        "sharedStrings.xml": f"<sst><si>{with_reading}</si></sst>",
        "styles.xml": '<s><cellXfs><xf numFmtId="0"/><xf numFmtId="56"/></cellXfs></s>',
        "worksheet.xml": f'{prologue}<worksheet xmlns="m"><row r="4">{cells}</row></worksheet>',
    }
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(f"xl/{name}", content)
    return path


def test_xlsx_cells(tmp_path):
    cells = (
        '<c t="s"><v>0</v></c><c r="C4"><f>1+1</f><v>2</v></c><c><f>1+2</f></c>'
        '<c t="e"><v>#REF!</v></c><c s="1"><v>45000</v></c><c t="inlineStr"><is><t>a</t></is></c>'
    )
    (row,) = read_table(write_xlsx(tmp_path / "a.xlsx", cells)).rows
    assert row == (4, ("粘土", "", 2.0, "=1+2", "#REF!", "date 45000", "a"))


def test_xlsx_limits(tmp_path, monkeypatch):
    path = tmp_path / "a.xlsx"
    with pytest.raises(InputError, match="DOCTYPE"):
        read_table(write_xlsx(path, "", '<!DOCTYPE a [<!ENTITY b "c">]>'))
    with pytest.raises(InputError, match="damaged"):
        read_table(write_xlsx(path, '<c t="s"><v>7</v></c>'))
    monkeypatch.setattr(workbook, "MAX_WORKBOOK_BYTES", text.MEGABYTE)
    with pytest.raises(InputError, match="limit of 1 MB"):
        read_table(write_xlsx(path, " " * 2 * text.MEGABYTE))
