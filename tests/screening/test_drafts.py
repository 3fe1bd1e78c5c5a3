"""A file is written beside its target, whole or not at all."""

import pytest

from levee_screen.screening.errors import Cancelled, InputError
from levee_screen.screening.storage.drafts import replacing


def test_the_target_changes_only_at_the_end(tmp_path):
    target = tmp_path / "sites.csv"
    target.write_text("old")
    with replacing(target) as draft:
        draft.write_text("new")
        assert (draft.parent, target.read_text()) == (tmp_path, "old")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["new"]


def test_a_failure_leaves_the_old_file_and_no_draft(tmp_path):
    target = tmp_path / "sites.csv"
    target.write_text("old")
    with pytest.raises(Cancelled), replacing(target):
        raise Cancelled
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_a_link_is_written_through(tmp_path):
    (tmp_path / "link.csv").symlink_to("real.csv")
    with replacing(tmp_path / "link.csv") as draft:
        draft.write_text("new")
    assert (tmp_path / "real.csv").read_text() == "new"


def test_a_missing_folder_is_explained(tmp_path):
    with (
        pytest.raises(InputError, match=r"Cannot write .*a\.csv"),
        replacing(tmp_path / "no/a.csv"),
    ):
        pass
