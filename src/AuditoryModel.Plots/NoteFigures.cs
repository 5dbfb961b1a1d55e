namespace AuditoryModel.Plots;

/// <summary>Pictures of timed notes.</summary>
public static class NoteFigures
{
    /// <summary>A bar for each note at its exact pitch, beside a keyboard. Unsure notes are fainter.</summary>
    /// <param name="notes">The notes.</param>
    /// <param name="sound">The sound whose cochleagram lies behind them; null for none.</param>
    /// <param name="title">The title.</param>
    /// <param name="a4Hz">The pitch to which the keyboard is tuned.</param>
    public static Figure PianoRoll(IReadOnlyList<TimedNote> notes, Sound? sound, string title, double a4Hz)
    {
        const int Height = 640;
        return new(RollPanel.Width, [(new RollPanel(notes, sound, title, a4Hz, Height).Plot, Height)]);
    }

    /// <summary>
    /// The notes of a piece, with the chords' names where they fit and each model's steps beneath. A score has measures along
    /// its axis, and a recording lies over its cochleagram.
    /// </summary>
    public static Figure Harmony(Harmony harmony, string title) =>
        new(RollPanel.Width, new HarmonyPanels(harmony, title).Stack());
}
