namespace AuditoryModel.IO;

/// <summary>
/// One row of a sound table. Its notes and files are read only when asked for, so one bad row does not stop the rest.
/// </summary>
public sealed class SoundRow
{
    private readonly Func<Chord> chord;
    private readonly Func<Timbre> timbre;

    internal SoundRow(string id, string? file, IReadOnlyList<ListenerRating> ratings, Func<Chord> chord, Func<Timbre> timbre)
    {
        Id = id;
        File = file;
        Ratings = ratings;
        this.chord = chord;
        this.timbre = timbre;
    }

    /// <summary>The row's name.</summary>
    public string Id { get; }

    /// <summary>The path of the row's recording, or null where its notes are used.</summary>
    public string? File { get; }

    /// <summary>
    /// The listeners' <c>rating</c>, or their <c>dissonance</c> negated, so that higher is always more consonant.
    /// It is the mean of <see cref="Ratings"/>.
    /// </summary>
    public double? Consonance => Ratings.Count == 0 ? null : Ratings.Average(one => one.Rating);

    /// <summary>A rating from each listener, whose own repeats are averaged. A table of means gives just one.</summary>
    public IReadOnlyList<ListenerRating> Ratings { get; }

    /// <summary>The row's notes.</summary>
    /// <exception cref="BadInputException">It has none, or they are mistyped.</exception>
    public Chord Chord => chord();

    /// <summary>The number of the row's notes; null if it has none that can be read.</summary>
    public int? Tones
    {
        get
        {
            try
            {
                return Chord.FrequenciesHz.Count;
            }
            catch (BadInputException)
            {
                return null;
            }
        }
    }

    /// <summary>The row's timbre, or the table's default.</summary>
    /// <exception cref="BadInputException">It is mistyped.</exception>
    public Timbre Timbre => timbre();

    /// <summary>What the sound is made from, in words that change when it does.</summary>
    internal string Source => File is null ? Notes : Corpus.Stamp(File);

    internal string Notes { get; init; } = "";

    /// <summary>The same for the timbre that the row names; null if it names none.</summary>
    internal string? OwnTimbre { get; init; }

    /// <summary>The channel of the file that the row stands for; null if the reader chooses.</summary>
    internal int? Channel { get; private init; }

    /// <summary>The recording, or else one second of the notes.</summary>
    public Sound ToSound(AudioReadOptions? options = null) =>
        File is null ? Sound.Of(Chord, Timbre)
        : AudioFile.Read(File, Channel is null ? options : (options ?? new()) with { Channel = Channel });

    internal SoundRow InChannel(int channel, string id) =>
        new(id, File, Ratings, chord, timbre) { Notes = Notes, OwnTimbre = OwnTimbre, Channel = channel };

    internal static SoundRow OfFile(string id, string file) =>
        new(id, file, [], () => throw new BadInputException("has no notes"), () => Timbre.Saw);
}
