using ScottPlot;

namespace AuditoryModel.Plots;

/// <summary>Pictures of what the cochlea makes of a sound.</summary>
public static class EarFigures
{
    /// <summary>The hop that gives a picture of a sound all the detail it can show.</summary>
    public static double CochleagramHop(Sound sound) => Math.Clamp(sound.Seconds / CochleagramPicture.Columns, 0.0005, 60);

    /// <summary>Time against frequency, with activity in colour. More frames than a picture can show are averaged.</summary>
    public static Figure Cochleagram(Cochleagram cochleagram, string title) =>
        new(Style.Width, [(CochleagramPanel(cochleagram, title), 480)]);

    /// <summary>Each channel's autocorrelation, above their summary with the period marked.</summary>
    public static Figure Correlogram(Correlogram correlogram, Pitch pitch, string title)
    {
        var summary = correlogram.Summary;
        double stepMs = 1000 * AuditoryModel.Correlogram.LagStepSeconds, periodMs = 1000 / pitch.FrequencyHz ?? 5;
        int lags = Math.Min(summary.Count, (int)(4.5 * periodMs / stepMs)), channels = correlogram.ChannelsHz.Count;
        var values = new double[channels, lags];
        for (int channel = 0; channel < channels; channel++)
        {
            double[] row = correlogram.Channel(channel);
            for (int lag = 0; lag < lags; lag++)
                values[channels - 1 - channel, lag] = row[lag];
        }

        var top = Style.Panel(title, "", "Frequency (Hz)", right: Style.BarMargin);
        ChannelHeat(top, values, correlogram.ChannelsHz, -stepMs / 2, (lags - 0.5) * stepMs, (-1, 1), "Autocorrelation");
        var bottom = Style.Panel("", "Lag (ms)", "Summary", right: Style.BarMargin);
        string found = pitch.FrequencyHz is { } hz ? Invariant($"pitch {hz:0.0} Hz, strength {pitch.Strength:0.00}") : "no pitch";
        Style.Line(bottom, Enumerable.Range(0, lags).Select(lag => lag * stepMs), summary.Take(lags), Style.Series(0), found);
        if (pitch.FrequencyHz is not null)
            bottom.Add.VerticalLine(periodMs, 1.5f, Style.Series(1), LinePattern.Dashed);
        bottom.Axes.SetLimits(-stepMs / 2, (lags - 0.5) * stepMs, -1.1, 1.1);
        bottom.ShowLegend(Alignment.LowerRight);
        return new(Style.Width, [(top, 380), (bottom, 230)]);
    }

    /// <summary>The summary beat spectra of some sounds, with the band that SC averages shaded.</summary>
    public static Figure BeatSpectra(IReadOnlyList<(string Name, BeatSpectrum Spectrum)> sounds, SensoryConsonance model)
    {
        var plot = Style.Panel(
            "Beat spectrum: the emptier the shaded band, the higher SC", "Beat rate (Hz)", "Density (dB re (20 µPa)²/Hz)");
        var band = plot.Add.HorizontalSpan(model.LowHz, model.HighHz, Style.Grey.WithAlpha(0.1));
        band.LineWidth = 0;
        foreach (var (index, (name, spectrum)) in sounds.Index())
        {
            Style.Line(
                plot, spectrum.RatesHz.Skip(1), BeatLevelsDb(spectrum, model), Style.Series(index), Style.Printable(name, 40));
        }

        plot.Axes.Margins(0, 0.1);
        plot.ShowLegend(Alignment.UpperRight);
        return new(Style.Width, [(plot, 480)]);
    }

    /// <summary>
    /// The summary as it is drawn: without the bin at 0 Hz, whose mean was removed, and resting on the model's floor.
    /// </summary>
    internal static IEnumerable<double> BeatLevelsDb(BeatSpectrum spectrum, SensoryConsonance model) =>
        spectrum.Summary.Skip(1).Select(density => 10 * Math.Log10(density + model.Floor));

    internal static Plot CochleagramPanel(Cochleagram cochleagram, string title, string xLabel = "Time (s)")
    {
        var picture = new CochleagramPicture(cochleagram);
        var plot = Style.Panel(title, xLabel, "Frequency (Hz)", right: Style.BarMargin);
        ChannelHeat(
            plot, picture.LevelsDb, cochleagram.ChannelsHz, picture.StartSeconds, picture.EndSeconds, picture.RangeDb,
            "Activity (dB)");
        return plot;
    }

    /// <summary>Round frequencies, and where each falls among the channels.</summary>
    internal static List<(double Row, double Hz)> FrequencyTicks(IReadOnlyList<double> channelsHz)
    {
        double[] round = [50, 100, 200, 500, 1000, 1500, 2000, 3000, 5000, 8000, 16_000];
        if (round.Count(hz => hz >= channelsHz[0] && hz <= channelsHz[^1]) < 3)
        {
            round = [.. Enumerable.Range(0, 5)
                .Select(step => Math.Round(double.Lerp(channelsHz[0], channelsHz[^1], 0.02 + 0.24 * step)))];
        }

        var ticks = new List<(double Row, double Hz)>();
        foreach (double hz in round.Where(hz => hz >= channelsHz[0] - 0.5 && hz <= channelsHz[^1] + 0.5))
        {
            int below = Math.Clamp(channelsHz.Count(centre => centre <= hz) - 1, 0, channelsHz.Count - 2);
            double row = below + (hz - channelsHz[below]) / (channelsHz[below + 1] - channelsHz[below]);
            if (ticks.Count == 0 || row - ticks[^1].Row > channelsHz.Count / 18.0)
                ticks.Add((row, hz));
        }

        return ticks;
    }

    private static void ChannelHeat(
        Plot plot, double[,] values, IReadOnlyList<double> channelsHz, double left, double right,
        (double Low, double High) range, string label)
    {
        Style.Heat(plot, values, new(left, right, -0.5, channelsHz.Count - 0.5), range, label);
        var ticks = FrequencyTicks(channelsHz);
        plot.Axes.Left.SetTicks([.. ticks.Select(tick => tick.Row)], [.. ticks.Select(tick => Invariant($"{tick.Hz:0}"))]);
    }
}
