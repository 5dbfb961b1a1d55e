namespace AuditoryModel.Native;

/// <summary>One function of the interface, and the options that it takes. native/auditory.h describes them.</summary>
internal sealed record Function(string Name, Action<Request, Table> Fill, string[] Options)
{
    private static readonly string[] PitchRange = ["pitch-low", "pitch-high"];
    private static readonly string[] SoundAndEar = [.. SoundOptions.Names, .. EarOptions.Names];

    private static readonly Function[] All =
    [
        new("consonance", ModelFunctions.Consonance, [.. SoundOptions.Names, .. ModelOptions.Names]),
        new("models", ModelFunctions.Catalogue, []),
        new("pitch", SoundFunctions.Pitch, [.. SoundAndEar, .. PitchRange, "first-maximum"]),
        new("cochleagram", SoundFunctions.Cochleagram, [.. SoundAndEar, "hop"]),
        new("signals", SoundFunctions.Signals, [.. SoundAndEar, "tap"]),
        new("synth", SoundFunctions.Synth, ["chord", .. NoteOptions.Names, "duration", "rate"]),
        new("track", TrackFunction.Fill, [.. SoundOptions.Names, .. ModelOptions.Names, .. PitchRange, "hop", "summary"]),
        new("curve", CurveFunction.Fill, [.. CurveFunction.Names, .. ModelOptions.Names]),
        new("temperament list", TemperamentFunctions.List, []),
        new("temperament rank", TemperamentFunctions.Rank, ["tuning", .. IndexOptions.Names]),
        new("temperament keys", TemperamentFunctions.Keys, ["tuning", "chords", .. IndexOptions.Names]),
        new("temperament purity", TemperamentFunctions.Errors, ["tuning"]),
    ];

    private static string Catalogue => string.Join(", ", All.Select(function => function.Name));

    public static Table Run(string name, Request request)
    {
        var function = Array.Find(All, one => one.Name == name)
            ?? throw new BadInputException($"'{name}' is not a function; there are {Catalogue}");
        function.Check(request);
        using var cap = Cores.Limit(request.Integer("threads") ?? Cores.Available);
        var table = new Table();
        try
        {
            function.Fill(request, table);
        }
        catch
        {
            table.Dispose();
            throw;
        }

        foreach (string option in request.Unread)
            Warnings.Give($"{option} has no effect on this sound with these settings");
        return table;
    }

    private void Check(Request request)
    {
        string[] known = [.. Options, "threads"];
        if (request.Unread.FirstOrDefault(option => !known.Contains(option)) is { } unknown)
            throw new BadInputException($"'{unknown}' is not an option of {Name}; it takes {string.Join(", ", known)}");
        if (request.Samples is not null && !known.Contains("sound"))
            throw new BadInputException($"{Name} takes no samples");
    }
}
