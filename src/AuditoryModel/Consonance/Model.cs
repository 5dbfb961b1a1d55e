namespace AuditoryModel;

/// <summary>How a model arrives at its value.</summary>
public enum ModelFamily
{
    /// <summary>From the waveform, through the model of the cochlea.</summary>
    Auditory,

    /// <summary>By summing the roughness of every pair of partials.</summary>
    PartialSum,

    /// <summary>By how well the tones fit one harmonic series.</summary>
    Harmonicity,

    /// <summary>By weighing several features of the waveform's spectrum, as fitted to listeners' ratings.</summary>
    Composite,

    /// <summary>By the measures of sound quality that acousticians report. They depend on level.</summary>
    SoundQuality,

    /// <summary>From the notes of a chord, or their pitch classes.</summary>
    Chord,
}

/// <summary>What a higher value of a model means.</summary>
public enum Direction
{
    /// <summary>Higher is more consonant.</summary>
    Consonant,

    /// <summary>Higher is more dissonant.</summary>
    Dissonant,
}

/// <summary>A model's entry in the catalogue.</summary>
/// <param name="Id">The name used on the command line.</param>
/// <param name="Family">How it works.</param>
/// <param name="HigherIs">What a higher value means.</param>
/// <param name="Unit">The unit of its values.</param>
/// <param name="Scale">How to read its values, in a sentence.</param>
/// <param name="Citation">Where it comes from.</param>
public sealed record ModelInfo(string Id, ModelFamily Family, Direction HigherIs, string Unit, string Scale, string Citation)
{
    /// <summary>A value with its sign aligned, so that higher is more consonant.</summary>
    public double AsConsonance(double value) => HigherIs == Direction.Consonant ? value : -value;
}

/// <summary>
/// A measure of consonance or dissonance. Models are immutable, and their properties are their settings:
/// change one with <c>Models.SensoryConsonance with { Floor = 1e-5 }</c>.
/// </summary>
public abstract partial record Model
{
    private protected Model()
    {
    }

    /// <summary>The model's entry in the catalogue.</summary>
    public abstract ModelInfo Info { get; }

    /// <summary>
    /// Which revision of the model's method is used, from 1; the newest by default. A revision's values never change.
    /// </summary>
    public int Revision
    {
        get => field == 0 ? NewestRevision : field;
        init
        {
            BadInputException.Within(value, 1, NewestRevision, "the revision");
            field = value == NewestRevision ? 0 : value;
        }
    }

    /// <summary>What the model needs of a sound, such as "written notes"; empty if it takes any.</summary>
    public virtual string Needs => "";

    /// <summary>A model of your own that reads a sound. In a track it is given each window of 0.37 s as a sound.</summary>
    /// <param name="info">Its entry. A batch knows it by this alone, so change the entry when you change the method.</param>
    /// <param name="measure">Its method, which may be called from several threads at once and may use other models.</param>
    public static Model OfSound(ModelInfo info, Func<Sound, double> measure) => new SoundModel(Checked(info, measure), measure);

    /// <summary>
    /// A model of your own that reads partials in order of frequency, as the pair sums do: those of notes, or those of each
    /// frame of a recording, whose values are averaged by energy. A frame of noise has none.
    /// </summary>
    /// <param name="info">Its entry. A batch knows it by this alone, so change the entry when you change the method.</param>
    /// <param name="measure">Its method, which may be called from several threads at once and may use other models.</param>
    public static Model OfPartials(ModelInfo info, Func<IReadOnlyList<Partial>, double> measure) =>
        new PartialsModel(Checked(info, measure), measure);

    /// <summary>The value for a sound. To have several models share the work, use <see cref="Models.Measure"/>.</summary>
    /// <exception cref="BadInputException">The sound is silent or too short, or lacks what the model <see cref="Needs"/>.</exception>
    public double Measure(Sound sound) => Models.Measure(sound, [this])[0];

    /// <summary>The model's id.</summary>
    public sealed override string ToString() => Info.Id;

    /// <summary>The last <see cref="Revision"/> that there is.</summary>
    internal virtual int NewestRevision => 1;

    /// <summary>Whether lossy coding at 128 kbit/s can move the value by more than 5 %; see docs/calibration.md.</summary>
    internal virtual bool IsMovedByCodingNoise =>
        Info.Family is not (ModelFamily.Harmonicity or ModelFamily.Chord)
        && this is not (Loudness or Sharpness or EquivalentLevel);

    /// <summary>Whether the model has a value in the silent frames of a track too.</summary>
    internal virtual bool CountsPauses => false;

    /// <summary>The id of this revision: the plain name for the newest, and <c>name@1</c> for an earlier one.</summary>
    private protected string IdOf(string name) => Revision == NewestRevision ? name : Invariant($"{name}@{Revision}");

    /// <summary>What the model reads, which decides the one of the four methods below that is called.</summary>
    internal virtual ModelInput Input => PartialsInput.Default;

    /// <summary>The models that this one is made of, in place of an input; null for most.</summary>
    internal virtual Model[]? Parts => null;

    /// <summary>The value from those of the <see cref="Parts"/>, or from the one that the model has read itself.</summary>
    internal virtual double Combine(ReadOnlySpan<double> parts) => parts[0];

    /// <summary>What the model reads off the cochlea.</summary>
    internal virtual Readouts Readouts => Readouts.None;

    /// <summary>The value for what a cochlea heard. It must not allocate, since live tracking calls it.</summary>
    internal virtual double Read(CochleaSpectra spectra) => throw new NotSupportedException();

    /// <summary>The value for the partials of a chord or of one frame. It must not allocate either.</summary>
    internal virtual double Read(PartialSet partials) => throw new NotSupportedException();

    /// <summary>The value for the fundamentals of one note or more, in any order.</summary>
    internal virtual double Read(double[] notesHz) => throw new NotSupportedException();

    /// <summary>The value for a whole sound, or for one window of a track.</summary>
    internal virtual double Read(Sound sound) => throw new NotSupportedException();

    private static ModelInfo Checked(ModelInfo info, Delegate measure)
    {
        ArgumentNullException.ThrowIfNull(info);
        ArgumentNullException.ThrowIfNull(measure);
        return string.IsNullOrWhiteSpace(info.Id) ? throw new BadInputException("a model needs an id") : info;
    }
}
