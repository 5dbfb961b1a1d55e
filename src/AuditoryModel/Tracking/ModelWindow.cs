namespace AuditoryModel;

/// <summary>Runs the cochleas of a track, and reads the models off the 0.37 s around a moment.</summary>
internal sealed class ModelWindow
{
    public const int Length = PartialFrames.Shortest;
    private readonly Model[] models;
    private readonly CochleaSpectra[] hearings;
    private readonly CochleaSpectra?[] heardBy;
    private readonly SlidingSpectra[] sliding;
    private readonly PartialFinder? finder;

    public ModelWindow(TrackSettings settings)
    {
        models = [.. settings.Models];
        hearings = [.. models.Where(model => model.Readouts != Readouts.None).Select(model => model.Ear)
            .Prepend(settings.Cochlea).Distinct()
            .Select((ear, index) => new CochleaSpectra(
                ear, Measurement.ReadoutsFor(ear, models) | (index == 0 ? Readouts.FineStructure : Readouts.None),
                span: 28_000))];
        heardBy = Array.ConvertAll(
            models, model => model.Readouts == Readouts.None ? null : hearings.First(hearing => hearing.Settings == model.Ear));
        sliding =
            [.. hearings.SelectMany(hearing => hearing.Spectra).Select(sum => new SlidingSpectra(sum, settings.HopSeconds))];
        finder = heardBy.Contains(null) ? new(Length) : null;
    }

    public ActivityHistory FineStructure => hearings[0].Cochlea.FineStructure!;

    /// <summary>Runs one whole block through every cochlea.</summary>
    public void Feed(ReadOnlySpan<float> block)
    {
        foreach (var hearing in hearings)
            hearing.Cochlea.Feed(block);
    }

    /// <param name="centre">The sample of the sound on which the window is centred.</param>
    /// <param name="pressure">The sound.</param>
    /// <param name="gain">The factor that brings what was fed to its level.</param>
    /// <param name="level">That level.</param>
    /// <param name="values">Receives one value for each model.</param>
    public void Read(long centre, PressureHistory pressure, double gain, Level level, Span<double?> values)
    {
        foreach (var spectra in sliding)
            spectra.MoveTo(centre + EarResponse.Delay - CochleaSpectra.Window / 2, gain);
        if (finder is not null)
        {
            var frame = pressure.Around(centre, Length);
            for (int n = 0; gain != 1 && n < frame.Length; n++)
                frame[n] *= (float)gain;
            finder.Find(frame, level);
        }

        for (int m = 0; m < models.Length; m++)
            values[m] = heardBy[m] is { } hearing ? models[m].Read(hearing) : models[m].Read(finder!.Partials);
    }
}
