namespace AuditoryModel.Operations;

/// <summary>How a recording or a score becomes a piece, and how its chords are played to the models.</summary>
internal sealed class PieceOptions(NoteOptions notes, LevelOptions level, AudioOptions audio)
{
    public const string DefaultModels = "hutchinson,harmonicity,pleasantness";

    public PieceOptions(SoundOptions sounds)
        : this(sounds.Notes, sounds.Level, sounds.Audio)
    {
    }

    public static SwitchOption FromNotesOption() =>
        new("from-notes", "Give every model the notes found in a recording, played in --timbre, rather than its sound");

    public static ChoiceOption<Intonation> IntonationOption() => new(
        "intonation", "Models take notes as heard, or on the keys of --tuning; auto puts wavering notes on the keys",
        ("auto", Intonation.Auto), ("heard", Intonation.Heard), ("keys", Intonation.Keys));

    /// <summary>A score in its tuning, or the notes heard in a recording. Silence is a piece without notes.</summary>
    public Piece Open(NamedSound named)
    {
        if (OpenScore(named) is { } score)
            return score;
        try
        {
            return Piece.Of(named.Open());
        }
        catch (BadInputException error) when (error.IsSilent)
        {
            return Piece.Of([]);
        }
    }

    /// <summary>Null if it is not a score.</summary>
    public Piece? OpenScore(NamedSound named)
    {
        if (named.OpenScore() is not { } score)
            return null;
        var part = audio.Read();
        if (part.TimesFault is { } fault)
            throw new BadInputException(fault);
        return score.Between(part.StartSeconds, part.EndSeconds ?? double.MaxValue).InTuning(notes.Read().Tuning!);
    }

    public HarmonySettings Settings(IReadOnlyList<Model> models, bool fromNotes) => new()
    {
        Models = models,
        Timbre = notes.Read().Timbre,

        // Notes have no recorded level to keep.
        Level = level.Read() is { IsFullScale: false } scaled ? scaled : Level.Default,
        FromNotes = fromNotes,
        A4Hz = notes.Pitch.A4Hz(),
        Tuning = notes.Read().Tuning,
    };

    /// <summary>To name a tuning is to ask for its keys.</summary>
    public Intonation Read(ChoiceOption<Intonation> intonation) =>
        !intonation.IsGiven && Array.Exists(notes.ForTuning, option => option.IsGiven) ? Intonation.Keys : intonation.Read();

    /// <summary>Warns of the options that this kind of piece cannot use.</summary>
    public void WarnOfUnused(Piece piece, Call call, bool isOnKeys = false)
    {
        if (piece.HasMeasures)
            call.Unused("on a score", audio.ForAudioAlone);
        else if (piece.Recording is { WrittenHz: null } && !isOnKeys)
            call.Unused("on a recording, whose notes keep their own tuning", notes.ForTuning);
    }
}
