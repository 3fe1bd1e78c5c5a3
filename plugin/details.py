"""A station's figures, checks and workings as Qt's rich text. All text is escaped on its way in."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from html import escape

from ..engine.check import Check
from ..processing.report.report_data import chainages, failed_checks, terms
from ..screening.drawing.canvas import FAINT, MUTED
from ..screening.drawing.text import GLUE, check_figures, compared, number, workings
from ..screening.i18n import tr
from ..screening.schema import Row, codes
from ..screening.styling.map_classes import DARK_BLUE, HOLDS, RED, at_most, standing
from ..screening.vocabulary import choice_label, term
from .shown_station import Outcome, Shown

#: The background of all that belongs to a trial.
TRIAL_COLOUR = "#fff1bf"

_VERDICTS = {True: "pass", False: "fail", None: "not_assessed"}


def headline(row: Row) -> str:
    """The verdict and its cause, as plain text."""
    cause = failed_checks(row) or terms(row["reason"])
    if "incomplete_checks" in codes(row["reason"]) and row["missing"]:
        cause = _missing(terms(row["missing"]))
    if standing(row) == HOLDS:
        return term(HOLDS)
    verdict = term(row["verdict"])
    return tr("{verdict}: {cause}").format(verdict=verdict, cause=cause) if cause else verdict


def summary_html(shown: Shown) -> str:
    """The station's main figures, with those of a trial beside them."""
    facts: list[tuple[str, Callable[[Row], str]]] = [
        (tr("Safety factor"), _factor),
        (tr("Freeboard"), _freeboard),
        (tr("Robustness margin"), _margin),
        (tr("Reserve above the design level"), _reserve),
        (tr("Why not assessed"), lambda row: escape(terms(row["reason"]))),
        (tr("Corrections"), lambda row: escape(terms(row["corrections"]))),
        (tr("Note"), lambda row: escape(row["note"] or "").replace("\n", "<br>")),
        (tr("Error message"), lambda row: escape(row["detail"] or "")),
    ]
    rows = []
    if shown.trial is not None:
        facts.insert(0, (tr("Verdict"), lambda row: _coloured(term(standing(row)), standing(row))))
        rows.append(_row(["", _bold(tr("Stored")), _bold(tr("Trial"))], True))
    for label, describe in facts:
        cells = [describe(outcome.row) for outcome in _outcomes(shown)]
        if any(cells):
            cells = [_muted(label), *(cell or "–" for cell in cells)]
            rows.append(_row(cells, shown.trial is not None))
    return _table([*rows, *_flags(shown)])


def _flags(shown: Shown) -> list[str]:
    """Across the whole width, unless a trial changes them."""
    flags = [terms(outcome.row["flags"]) for outcome in _outcomes(shown)]
    if flags[0] != flags[-1]:
        return [_row([_muted(tr("Flags")), *(_small(text or "–") for text in flags)], True)]
    cell = f'<td colspan="{len(flags) + 1}">{_muted(tr("Flags"))}<br>{escape(flags[0])}</td>'
    return [f"<tr>{cell}</tr>"] if flags[0] else []


def details_html(shown: Shown, load_case: str | None) -> str:
    """Every check, by load case. The chosen case comes first, and has the workings.

    A trial leaves out the site, whose measure was proven only for the stored inputs.
    """
    site = _site(shown.site) if shown.site and shown.trial is None else ""
    chosen = [_case(shown, case, True) for case in shown.cases if case == load_case]
    others = [_case(shown, case, False) for case in shown.cases if case != load_case]
    return "".join([summary_html(shown), *chosen, site, *others, _limits(shown)])


def _case(shown: Shown, case: str, is_chosen: bool) -> str:
    link = f'<a href="#{escape(case)}">{_bold(term(case))}</a>'
    checks = (check for check in shown.outcome.checks if check.load_case == case)
    rows = [row for check in checks for row in _check(shown, check, is_chosen)]
    return _table([_head(shown, _bold(term(case)) if is_chosen else link), *rows])


def _head(shown: Shown, title: str) -> str:
    is_trial = shown.trial is not None
    columns = [tr("Stored"), tr("Trial")] if is_trial else [""]
    return _row([title, *map(_muted, columns)], is_trial, FAINT)


def _outcomes(shown: Shown) -> list[Outcome]:
    return [shown.stored, *([shown.trial] if shown.trial else [])]


def _check(shown: Shown, check: Check, with_workings: bool) -> list[str]:
    same = (
        next(
            (c for c in each.checks if (c.name, c.load_case) == (check.name, check.load_case)), None
        )
        for each in _outcomes(shown)
    )
    required = "" if check.required is None else check_figures(check)[1].replace(" ", GLUE, 1)
    cells = [f"{escape(term(check.name))} {_muted(required)}", *map(_value, same)]
    notes = [_missing(tr(", ").join(map(term, check.missing)))] if check.missing else []
    notes += map(term, check.flags)
    if check.role == "informative" or (check.role == "optional" and check.passes is None):
        notes.append(term(check.role))
    if with_workings:
        if check.circle and check.name.startswith("slip_"):
            notes.append(choice_label("method", shown.outcome.section.settings["method"]))
        notes += workings(check)
    return [_row(cells, shown.trial is not None), *_note(notes, len(cells))]


def _value(check: Check | None) -> str:
    if check is None:
        return "–"
    if check.value is None:
        return _muted(term("not_assessed"))
    value = check_figures(check)[0]
    if check.role == "informative" or check.passes is None:
        return escape(value)
    verdict = _VERDICTS[check.passes]
    return _coloured(f"{value} {term(verdict)}", verdict)


def _limits(shown: Shown) -> str:
    """The water levels at which checks give out. The lowest sets the margin."""
    by_name = [
        {f"{row['check']}:{row['load_case']}": row for row in outcome.limits}
        for outcome in _outcomes(shown)
    ]
    if not by_name[-1]:
        return ""
    is_trial = shown.trial is not None
    rows = [_head(shown, _bold(tr("Limit levels")))]
    for name, row in by_name[-1].items():
        cells = [escape(term(name)), *(_limit(each.get(name, {})) for each in by_name)]
        notes = [_missing(terms(row["missing"]))] if row["missing"] else []
        rows += [_row(cells, is_trial), *_note([*notes, terms(row["flags"])], len(cells))]
    return _table(rows)


def _limit(row: Row) -> str:
    if row.get("level") is None:
        return _muted(term("not_assessed"))
    return escape(f"{'≥' + GLUE if row['capped'] else ''}{number(row['level'])}{GLUE}m")


def _site(site: Row) -> str:
    title = tr("Site {rank}: {place}").format(rank=site["rank"], place=chainages([site]))
    after = [term(site["new_verdict"])] if site["new_verdict"] else []
    if site["new_fs"] is not None:
        after.append(f"Fs{GLUE}{number(site['new_fs'])}")
    facts = (
        (tr("Action"), terms(site["action"])),
        (tr("Proposed"), site["description"] or terms(site["outcome"])),
        (tr("Verdict after the work"), tr("; ").join(after)),
        (tr("Checks that no measure clears"), terms(site["remains"])),
        (tr("Cautions on the work"), terms(site["cautions"])),
    )
    head = f'<tr><td colspan="2" bgcolor="{FAINT}">{_bold(title)}</td></tr>'
    return _table([head, *(_row([_muted(name), escape(text)]) for name, text in facts if text)])


def _factor(row: Row) -> str:
    if row["fs"] is None:
        return ""
    value, required = compared(row["fs"], row["fs_required"])
    text = tr("{value} against {required}").format(value=value, required=required)
    check = term(f"{row['governing']}:{row['governing_case']}")
    return f"{escape(text)}<br>{_small(check)}"


def _freeboard(row: Row) -> str:
    if row["freeboard"] is None:
        return ""
    return escape(f"{compared(row['freeboard'], row['freeboard_required'])[0]}{GLUE}m")


def _margin(row: Row) -> str:
    if row["margin"] is None:
        return _muted(term("not_assessed"))
    margin = f"{at_most(row)}{number(row['margin'])}{GLUE}m"
    if row["margin_capped"]:
        return escape(tr("at least {margin}").format(margin=margin))
    check = term(f"{row['margin_by']}:{row['margin_case']}")
    return f"{escape(margin)}<br>{_small(check)}"


def _reserve(row: Row) -> str:
    if row["limit_level"] is None or row["design_level"] is None:
        return ""
    reserve = f"{at_most(row)}{number(row['limit_level'] - row['design_level'])}{GLUE}m"
    return escape(
        tr("at least {margin}").format(margin=reserve) if row["margin_capped"] else reserve
    )


def _missing(names: str) -> str:
    return tr("Missing: {names}").format(names=names)


def _bold(text: str) -> str:
    return f"<b>{escape(text)}</b>"


def _muted(text: str) -> str:
    return f'<font color="{MUTED}">{escape(text)}</font>'


def _small(text: str) -> str:
    return f"<small>{_muted(text)}</small>"


def _coloured(text: str, verdict: str) -> str:
    colour = {"fail": RED, "pass": DARK_BLUE}.get(verdict, MUTED)
    return f'<font color="{colour}">{_bold(text) if verdict == "fail" else escape(text)}</font>'


def _row(cells: Sequence[str], ends_in_trial: bool = False, colour: str = "white") -> str:
    """Widths are shares of the whole, so that the columns of every table line up."""
    colours = [*[colour] * (len(cells) - 1), TRIAL_COLOUR if ends_in_trial else colour]
    shares = (38, 31, 31) if ends_in_trial else (50, 50)
    cell = '<td width="{}%" bgcolor="{}" style="padding-right: 5px">{}</td>'
    return f"<tr>{''.join(map(cell.format, shares, colours, cells))}</tr>"


def _note(notes: Sequence[str], span: int) -> list[str]:
    text = "; ".join(filter(None, notes))
    cell = f'<td colspan="{span}" style="padding-left: 12px">{_small(text)}</td>'
    return [f"<tr>{cell}</tr>"] if text else []


def _table(rows: Sequence[str]) -> str:
    start = '<table width="100%" cellspacing="0" cellpadding="2" style="margin-bottom: 6px">'
    return f"{start}{''.join(rows)}</table>" if rows else ""
