"""Each picture holds its result's numbers, and can be rendered."""

import io

import numpy as np
import pandas as pd
import pytest
from matplotlib import pyplot as plt

import auditorymodel as am

MODELS = ["sethares", "hutchinson", "harmonicity"]


@pytest.fixture(autouse=True)
def render():
    yield
    for number in plt.get_fignums():
        plt.figure(number).savefig(io.BytesIO(), dpi=30)
    plt.close("all")


def labels(ticks):
    return [tick.get_text() for tick in ticks]


def test_a_curve_has_a_panel_for_each_model():
    curve = am.curve(model=MODELS, step=100)
    ax = am.plot(curve)
    assert isinstance(ax, plt.Axes)
    assert ax.get_ylabel() == "sethares\n(dissonance)"
    for panel, model in zip(ax.figure.axes, MODELS, strict=True):
        rows = curve["model"] == model
        np.testing.assert_equal(
            panel.lines[0].get_data(), (curve["cents"][rows], curve["value"][rows]))


def test_smoothed_curves_extrema_and_triads():
    options = dict(model="sethares", timbre="harmonics:6")
    smoothed = am.curve(smooth=30, **options)
    np.testing.assert_equal(am.plot(smoothed).lines[1].get_ydata(), smoothed["smoothed"])
    assert "3/2" in labels(am.plot(am.curve(extrema=True, **options)).texts)
    triads = am.curve(triads=True, step=400, **options)
    cells = am.plot(triads).collections[0].get_array().reshape(4, 4)
    assert cells[np.triu_indices(4)].tolist() == triads["value"].tolist()


def test_notes_are_a_piano_roll():
    ax = am.plot({"start_s": [0, 0.5], "end_s": [2, 1], "midi": [60, 63.86], "note": ["C4", "E4"]})
    bars = [(bar.get_x(), bar.get_width(), bar.get_y() + bar.get_height() / 2)
            for bar in ax.patches]
    np.testing.assert_allclose(bars, [(0, 2, 60), (0.5, 0.5, 63.86)])
    assert [label.get_text() for label in ax.get_yticklabels()] == ["C4", "E4"]


def test_chords_are_a_piano_roll_above_steps_that_break_at_a_rest():
    roll = am.plot({
        "start_s": [0, 1, 3], "end_s": [1, 2, 4], "midi": ["60 63", "63", "62"],
        "notes": ["C4 Eb4", "D#4", "D4"], "measure": [1, 1, 2], "hutchinson": [0.3, 0.1, 0.2],
        "sc": [np.nan] * 3})
    bars = [(bar.get_x(), bar.get_y() + bar.get_height() / 2) for bar in roll.patches]
    np.testing.assert_allclose(bars, [(0, 60), (0, 63), (1, 63), (3, 62)])
    assert sorted(roll.get_yticks()) == [60, 62, 63]
    _, steps = roll.figure.axes
    np.testing.assert_array_equal(steps.lines[0].get_xdata(), [0, 1, 1, 1, 2, 2, 3, 4, 4])
    np.testing.assert_array_equal(
        steps.lines[0].get_ydata(), [0.3, 0.3, 0.3, 0.1, 0.1, np.nan, 0.2, 0.2, np.nan])


def test_the_chords_of_a_score_have_a_panel_for_each_model(chorale):
    panels = am.plot(am.chords(chorale, model=["hutchinson", "huron"])).figure.axes
    assert [panel.get_ylabel().split()[0] for panel in panels] == ["Note", "hutchinson", "huron"]


def test_a_track_keeps_to_the_room_of_its_axes():
    _, (left, right) = plt.subplots(1, 2)
    room = right.get_position()
    track = am.track("A3 E4", hop=0.1)
    assert am.plot(track, ax=right) is right
    panels = right.figure.axes[1:]
    for panel, name in zip(panels, ["sc", "pitch_hz", "level_db"], strict=True):
        np.testing.assert_equal(panel.lines[0].get_data(), (track["time_s"], track[name]))
        assert room.padded(1e-9).count_contains(panel.get_position().corners()) == 4
    assert not left.lines


def test_each_channel_of_a_track_has_its_line_in_the_order_of_time():
    rows = {"time_s": [1, 0, 0, 1], "sc": [2.0, 1.0, 3.0, 4.0], "channel": [1, 1, 2, 2]}
    panel, = am.plot(rows).figure.axes
    assert [line.get_ydata().tolist() for line in panel.lines] == [[1, 2], [3, 4]]
    assert labels(panel.get_legend().texts) == ["Channel 1", "Channel 2"]


def test_nullable_columns_are_drawn_as_plain_ones(chorale, ratings):
    for result in [am.chords(chorale, model="huron"), am.track("A3", hop=0.1),
                   am.evaluate(ratings, model=MODELS)]:
        plain = am.plot(result).figure.axes
        nullable = am.plot(pd.DataFrame(result).convert_dtypes()).figure.axes
        assert len(nullable) == len(plain)
        np.testing.assert_equal(nullable[-1].lines[0].get_data(), plain[-1].lines[0].get_data())


@pytest.mark.parametrize("hop", [0.0005, 0.1])
def test_a_cochleagram_is_brightest_at_its_tone(hop):
    ax = am.plot(am.cochleagram("1000", timbre="sine", duration=2, hop=hop))
    mesh = ax.collections[0]
    edges_hz = mesh.get_coordinates()[:, 0, 1]
    channel = mesh.get_array().reshape(len(edges_hz) - 1, -1).mean(axis=1).argmax()
    assert edges_hz[channel] < 1000 < edges_hz[channel + 1]
    assert ax.get_xlim() == pytest.approx((0, 2), abs=0.02)


def test_a_lone_frame_shows_only_its_start():
    assert am.plot(am.cochleagram("A4", hop=1)).get_xticks().tolist() == [0]


def test_a_leaderboard_starts_with_the_best(ratings):
    board = pd.DataFrame(am.evaluate(ratings, model=MODELS))
    ax = am.plot(board)
    best_first = board.sort_values("pearson", ascending=False)
    assert ax.yaxis_inverted()
    assert labels(ax.get_yticklabels()) == best_first["model"].tolist()
    assert ax.lines[0].get_xdata().tolist() == best_first["pearson"].tolist()


def test_each_pair_of_models_has_its_cell(ratings):
    pairs = am.compare(ratings, model=MODELS)
    ax = am.plot(pairs)
    rows = labels(ax.get_yticklabels())
    columns = labels(ax.get_xticklabels())
    for a, b, spearman in zip(pairs["model_a"], pairs["model_b"], pairs["spearman"]):
        assert ax.images[0].get_array()[rows.index(b), columns.index(a)] == spearman


@pytest.mark.parametrize("show", ["ranking", "disagreement"])
def test_names_are_not_read_as_tex(ratings, show):
    ratings["id"] = [rf"$\nothing{number}$" for number in range(5)]
    ax = am.plot(am.compare(ratings, model=MODELS, show=show))
    assert labels(ax.get_yticklabels())[0].startswith(r"\$\nothing")


def test_other_results_are_refused():
    for result in [am.models(), am.track("A3", summary=True), 87.0]:
        with pytest.raises(ValueError, match="plot draws"):
            am.plot(result)
    with pytest.raises(ValueError, match="no rows"):
        am.plot(pd.DataFrame(am.curve(model="sethares"))[:0])
