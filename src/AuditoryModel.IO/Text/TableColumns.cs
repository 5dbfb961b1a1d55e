namespace AuditoryModel.IO;

/// <summary>The headers of a sound table's columns, in any case. Each that is null is found by its usual names.</summary>
public sealed record TableColumns
{
    /// <summary>The sound's name.</summary>
    public string? Id { get; init; }

    /// <summary>The path of its recording.</summary>
    public string? File { get; init; }

    /// <summary>Its notes, as <see cref="AuditoryModel.Chord"/> reads them.</summary>
    public string? Chord { get; init; }

    /// <summary>Its notes as MIDI keys.</summary>
    public string? Midi { get; init; }

    /// <summary>The timbre of its notes.</summary>
    public string? Timbre { get; init; }

    /// <summary>A rating that is higher for more consonant sounds.</summary>
    public string? Rating { get; init; }

    /// <summary>A rating that is higher for more dissonant sounds.</summary>
    public string? Dissonance { get; init; }

    /// <summary>Who gave the rating.</summary>
    public string? Listener { get; init; }

    internal bool NamesSound => (File ?? Chord ?? Midi) is not null;

    internal string[] Named =>
        [.. new[] { Id, File, Chord, Midi, Timbre, Rating, Dissonance, Listener }.OfType<string>().Select(TextTable.Name)];
}
