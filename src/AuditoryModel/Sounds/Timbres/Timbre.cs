namespace AuditoryModel;

/// <summary>What a tone is made of, at any fundamental.</summary>
public abstract class Timbre
{
    private readonly string name;

    private protected Timbre(string name) => this.name = name;

    /// <summary>A pure tone.</summary>
    public static Timbre Sine { get; } = new HarmonicTimbre("sine", count: 1);

    /// <summary>Every harmonic below 22.05 kHz at amplitude 1/n: the harmonic tone of Skovenborg and Nielsen (2002).</summary>
    public static Timbre Saw { get; } = new HarmonicTimbre("saw", count: null);

    /// <summary>
    /// White noise added to itself one period later: a pitch with a continuous spectrum. The noise is seeded.
    /// </summary>
    public static Timbre CombNoise { get; } = new CombNoiseTimbre();

    /// <summary>The eight partials of Bernini and Talamucci's piano (2014, Table 1), which change with the note.</summary>
    public static Timbre Piano { get; } = new PianoTimbre();

    /// <summary>The same partials at every pitch, each given by its ratio to the fundamental and its amplitude.</summary>
    public static Timbre FromPartials(string name, IEnumerable<(double Ratio, double Amplitude)> partials) =>
        new FixedTimbre(name, [.. partials]);

    /// <summary>The first harmonics of a tone, in sine phase.</summary>
    /// <param name="count">The number of the highest harmonic.</param>
    /// <param name="rolloffDbPerOctave">How fast they weaken; 1/n, about 6 dB per octave, if null.</param>
    /// <param name="ratio">Each harmonic's amplitude over that of the one before, in place of a roll-off.</param>
    /// <param name="octave">Partial n lies at <c>octave^log2(n)</c>: above 2 stretches the series, below 2 compresses it.</param>
    /// <param name="from">The lowest harmonic; above 1 for a missing fundamental.</param>
    public static Timbre Harmonics(
        int count, double? rolloffDbPerOctave = null, double? ratio = null, double octave = 2, int from = 1)
    {
        string name = Invariant($"harmonics:{count}")
            + (rolloffDbPerOctave is null ? "" : Invariant($",rolloff={rolloffDbPerOctave}"))
            + (ratio is null ? "" : Invariant($",ratio={ratio}"))
            + (octave == 2 ? "" : Invariant($",octave={octave}"))
            + (from == 1 ? "" : Invariant($",from={from}"));
        return new HarmonicTimbre(name, count, rolloffDbPerOctave, ratio, octave, from);
    }

    /// <summary>A pure tone whose amplitude is modulated sinusoidally, to a <paramref name="depth"/> from 0 to 1.</summary>
    public static Timbre AmplitudeModulated(double modulationHz, double depth = 1) => new ModulatedTimbre(modulationHz, depth);

    /// <summary>Reads a timbre as the command line names it, such as <c>saw</c> or <c>harmonics:10,rolloff=3</c>.</summary>
    /// <exception cref="BadInputException">The name or one of its settings is unknown.</exception>
    public static Timbre Parse(string text) => TimbreParser.Parse(text);

    /// <summary>The timbre's name.</summary>
    public override string ToString() => name;

    /// <summary>The partials of a tone, or null if the timbre is not made of partials.</summary>
    internal abstract Partial[]? Partials(double fundamentalHz);

    /// <summary>The loudness level of each of <see cref="Partials"/>, for a timbre that is defined by them.</summary>
    internal virtual double[]? Phons(double fundamentalHz) => null;

    /// <summary>Starts the tones of a chord. They go on without end.</summary>
    internal virtual IEnumerable<Voice> Play(Chord chord, int sampleRate) =>
        [new SineBank([.. chord.FrequenciesHz.SelectMany(hz => Partials(hz) ?? [])], sampleRate)];
}
