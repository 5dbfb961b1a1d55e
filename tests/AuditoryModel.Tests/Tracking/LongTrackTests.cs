namespace AuditoryModel.Tests;

/// <summary>A long sound is tracked in segments. A live stream is one piece, and serves as the plain version.</summary>
public class LongTrackTests
{
    private static readonly Level Recorded = Level.FullScale(90);

    /// <summary>Two wavering tones that swell and fade, and cross a seam at 21 to 25 s.</summary>
    private static readonly float[] Music = Signals.Of(
        time => 0.05 * (1.1 + Math.Sin(0.9 * time)) * Enumerable.Range(1, 5).Sum(n =>
            (Signals.Sine(220 * n, time + 0.002 * Math.Sin(3 * time)) + 0.3 * Signals.Sine(263 * n, time)) / n),
        seconds: 32);

    [Theory]
    [InlineData(0.013, "hutchinson")]
    [InlineData(0.25, "sc pleasantness periodicity loudness tonalness ecma-roughness")]
    public void Segments_give_the_rows_of_one_piece_on_any_number_of_threads(double hop, string ids)
    {
        var settings = new TrackSettings { HopSeconds = hop, Models = [.. ids.Split().Select(Models.Find)] };
        var sound = Music.AsSound().At(Recorded);
        Assert.True(SegmentedTrack.Suits(sound, settings));
        double?[][] segmented = Rows(Track.Of(sound, settings), threads: 1);
        Assert.Equal(segmented, Rows(Track.Of(sound, settings), threads: 3));

        double?[][] whole = Rows(Track.OfLive(sound.Signal.Open(), 44_100, settings, Recorded), threads: 1);
        Assert.Equal(whole.Select(row => row[0]), segmented.Select(row => row[0]));
        foreach (var (expected, actual) in whole.SelectMany(row => row).Zip(segmented.SelectMany(row => row)))
            Assert.Equal(expected ?? -1, actual ?? -1, 1e-3 * Math.Max(0.1, Math.Abs(expected ?? 0)));
    }

    [Theory]
    [InlineData("C3 E3 G3", "saw", 16)]
    [InlineData("E1 B1", "harmonics:6", 8)]
    [InlineData("C6 F#6", "saw", 4)]
    public void A_frames_correlogram_is_that_of_the_padded_transform(string chord, string timbre, int lanes)
    {
        var sound = Sound.Of(Chord.Parse(chord), Timbre.Parse(timbre));
        var plain = Heard(Readouts.Correlogram);
        var quick = Heard(Readouts.Correlogram | Readouts.EveryFrame);
        plain.Spectra.AddFrame(SteadyAnalysis.Onset);
        quick.Spectra.SetToFrameQuickly(SteadyAnalysis.Onset);
        Assert.All(plain.Summary.Zip(quick.Summary), pair => Assert.Equal(pair.First, pair.Second, 0.01));

        Correlogram Heard(Readouts readouts)
        {
            var spectra = new CochleaSpectra(CochleaSettings.Default, readouts, width: (VectorWidth)lanes);
            using var pressure = sound.Extent.OpenWhole(sound.Level);
            while (!spectra.IsReady(SteadyAnalysis.Onset))
                spectra.Chain.Feed(pressure);
            return spectra.Correlogram;
        }
    }

    private static double?[][] Rows(IEnumerable<TrackFrame> frames, int threads)
    {
        using var limit = Cores.Limit(threads);
        return [.. frames.Select(frame => (double?[])[frame.Seconds, frame.LevelDb, frame.PitchHz, .. frame.Values])];
    }
}
