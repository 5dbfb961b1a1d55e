namespace AuditoryModel.Operations;

/// <summary>How a recording or a score becomes a piece, and how its chords are played to the models.</summary>
internal sealed class PieceOptions(NoteOptions notes, LevelOptions level, AudioOptions audio)
{
    public const string DefaultModels = "hutchinson,harmonicity,pleasantness";

    public PieceOptions(SoundOptions sounds)
        : this(sounds.Notes, sounds.Level, sounds.Audio)
    {
    }

    private bool NamesTuning => Array.Exists(notes.ForTuning, option => option.IsGiven);

    public static SwitchOption FromNotesOption() =>
        new("from-notes", "Give every model the notes found in a recording, played in --timbre, rather than its sound");

    public static ChoiceOption<Intonation> IntonationOption() => new(
        "intonation", "Models take notes as heard, or on the keys of --tuning; auto puts wavering notes on the keys",
        ("auto", Intonation.Auto), ("heard", Intonation.Heard), ("keys", Intonation.Keys));

    /// <summary>A score in its tuning, a chord as typed, or the notes heard in a recording. Silence has no notes.</summary>
    public Piece Open(NamedSound named) => Open(named, Piece.Of);

    /// <summary>The same, but a typed chord is listened to.</summary>
    public Piece Hear(NamedSound named) => Open(named, Piece.HeardIn);

    /// <summary>Null if it is not a score.</summary>
    public Piece? OpenScore(NamedSound named)
    {
        if (named.OpenScore() is not { } score)
            return null;
        var part = audio.Read();
        if (part.TimesFault is { } fault)
            throw new BadInputException(fault);
        if (score.Notes.Count > 0 && score.Notes.Max(note => note.EndSeconds) is var end && end <= part.StartSeconds)
            throw new BadInputException(Invariant($"ends at {end:0.###} s, before the start at {part.StartSeconds} s"));
        if (NamesTuning && score.Notes.Count(note => note.FrequencyHz != note.Written?.EqualTemperedHz) is > 0 and var bent)
            Warnings.Give(Invariant($"has pitch bends or microtones on {bent} of its notes, and they are added to the tuning"));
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
        !intonation.IsGiven && NamesTuning ? Intonation.Keys : intonation.Read();

    /// <summary>Warns of the options that this kind of piece cannot use.</summary>
    public void WarnOfUnused(Piece piece, Call call, bool isOnKeys = false)
    {
        if (piece.Recording?.WrittenHz is not null)
            return;
        call.Unused("on files, only on --chord", notes.ForText);
        if (piece.HasMeasures)
            call.Unused("on a score", [.. audio.ForAudioAlone, .. level.ForAudioAlone]);
        else if (piece.IsHeard && !isOnKeys)
            call.Unused("on a recording, whose notes keep their own tuning", notes.ForTuning);
    }

    private Piece Open(NamedSound named, Func<Sound, Piece> ofSound)
    {
        if (OpenScore(named) is { } score)
            return score;
        try
        {
            return ofSound(named.Open());
        }
        catch (BadInputException error) when (error.IsSilent)
        {
            return Piece.Of([]);
        }
    }
}
