namespace AuditoryModel;

/// <summary>The fundamentals of written notes, or else those of the chord that is heard in a recording.</summary>
internal sealed record NotesInput : ModelInput
{
    /// <summary>The start of the warning that names the notes heard.</summary>
    public const string Notice = "the models of notes read the notes heard: ";

    public static NotesInput Default { get; } = new();

    public override double[] Measure(Sound sound, Model[] models)
    {
        if (sound.WrittenHz is not null || sound.Tones is not null)
            return Read(sound.WrittenHz, models);

        double[]? heardHz = HeldChord.Of(NoteFinder.Find(sound), sound.Extent.SoundingSeconds);
        double[] values = Read(heardHz, models);
        string doubling = "";

        // The upper note of an octave adds no partial of its own, so a lone note may be an octave.
        if (heardHz is [var loneHz] && Array.Exists(values, double.IsNaN))
        {
            values = [.. values.Zip(models, (value, model) => double.IsNaN(value) ? model.Read([loneHz, 2 * loneHz]) : value)];
            doubling = ", with its octave for those that need two";
        }

        if (Array.Exists(values, double.IsFinite))
            Warnings.Give(Notice + string.Join(' ', heardHz!.Select(Name)) + doubling);
        return values;
    }

    public override ModelFollower Follow(TrackSource source, Model[] models) =>
        new SteadyFollower(Read(Sound.FundamentalsHz(source.Tones), models));

    private static double[] Read(double[]? notesHz, Model[] models) =>
        Array.ConvertAll(models, model => notesHz is null ? double.NaN : model.Read(notesHz));

    /// <summary>As a chord's text spells it.</summary>
    private static string Name(double hz)
    {
        var (note, cents) = Note.Nearest(hz);
        return Invariant($"{note}{(int)Math.Round(cents):+0c;-0c;''}");
    }
}
