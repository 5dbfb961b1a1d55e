using AuditoryModel.IO;
using MathNet.Numerics.Statistics;

namespace AuditoryModel.Fitting;

/// <summary>One experiment's sounds and ratings. A dyad profile also has its intervals.</summary>
internal sealed record RatingSet(string Name, Sound[] Sounds, double[] Ratings, double[]? Cents)
{
    /// <summary>All the sets, with Bowling's first. Chords without audio get the field's usual timbre.</summary>
    public static List<RatingSet> Load(string folder) =>
    [
        Chords("Bowling", folder, "bowling2018"),
        Chords("Johnson-Laird", folder, "johnsonlaird2012_triads"),
        Chords("Lahdelma 2016", folder, "lahdelma2016"),
        Chords("Lahdelma 2020", folder, "lahdelma2020_exp1"),
        Chords("Arthurs", folder, "arthurs2018"),
        Chords("Register", folder, "eerola2022_register"),
        Dyads("Harmonic", folder, "dyads/harmonic", Timbre.Harmonics(10, rolloffDbPerOctave: 3)),
        Dyads("Compressed", folder, "dyads/compressed", Timbre.Harmonics(10, rolloffDbPerOctave: 3, octave: 1.9)),
        Dyads("Pure", folder, "dyads/pure", Timbre.Sine),
        Dyads("No third", folder, "dyads/no_third", Timbre.FromPartials("no third", [(1, 1), (2, 1), (4, 1), (5, 1)])),
        Dyads("12 dB", folder, "dyads/rolloff_12db", Timbre.Harmonics(10, rolloffDbPerOctave: 12)),
        Dyads("Third, 3 dB", folder, "fine/third_3db", Timbre.Harmonics(10, rolloffDbPerOctave: 3)),
        Dyads("Third, 12 dB", folder, "fine/third_12db", Timbre.Harmonics(10, rolloffDbPerOctave: 12)),
        Dyads("Octave, 3 dB", folder, "fine/octave_3db", Timbre.Harmonics(10, rolloffDbPerOctave: 3)),
    ];

    /// <summary>The same sounds as notes, for the models of notes.</summary>
    public Sound[]? Notes { get; init; }

    /// <summary>Whether it is a profile within a semitone.</summary>
    public bool IsFine => Cents is not null && Cents[^1] - Cents[0] <= 100;

    /// <summary>Values as they are compared with the ratings: smoothed, for a profile.</summary>
    public double[] AsRated(double[] values) =>
        Cents is null ? values : Interpolation.Smooth(Cents, values, Validation.ProfileSmoothingCents(Cents));

    public double[] Correlations(IReadOnlyList<Model> models)
    {
        var correlations = new Dictionary<Model, double>();
        foreach (var group in models.GroupBy(model => model.Input is NotesInput))
        {
            double[][] values = Cores.Map(group.Key ? Notes ?? Sounds : Sounds, sound => Models.Measure(sound, [.. group]));
            foreach (var (m, model) in group.Index())
            {
                double[] consonances = [.. values.Select(row => model.Info.AsConsonance(row[m]))];
                correlations[model] = Correlation.Pearson(AsRated(consonances), Ratings);
            }
        }

        return [.. models.Select(model => correlations[model])];
    }

    private static RatingSet Chords(string name, string folder, string file)
    {
        var rows = SoundTable.Read(Existing(folder, file), new() { Timbre = Timbre.Harmonics(11) });
        return new(name, [.. rows.Select(row => row.ToSound())], [.. rows.Select(row => row.Consonance!.Value)], null)
        {
            Notes = [.. rows.Select(row => Sound.Of(row.Chord, row.Timbre))],
        };
    }

    private static RatingSet Dyads(string name, string folder, string file, Timbre timbre)
    {
        var profile = DyadProfile.Read(Existing(folder, file))!;
        var sweep = new Sweep(Note.FromMidi(60).EqualTemperedHz) { Timbre = timbre };
        return new(name, [.. profile.Cents.Select(cents => sweep.SoundAt(cents))], [.. profile.Ratings], [.. profile.Cents]);
    }

    internal static string Existing(string folder, string name) =>
        Path.Combine(folder, name + ".csv") is var path && File.Exists(path)
            ? path
            : throw new BadInputException($"{folder} has no {name}.csv");
}
