namespace AuditoryModel.IO;

/// <summary>Which part of an audio file to read.</summary>
public sealed record AudioReadOptions
{
    /// <summary>Where to start, in seconds.</summary>
    public double StartSeconds { get; init; }

    /// <summary>Where to stop, in seconds from the file's start; at its end if null.</summary>
    public double? EndSeconds { get; init; }

    /// <summary>The channel, counted from 1; the mean of all channels if null.</summary>
    public int? Channel { get; init; }

    /// <summary>The layout of samples that have no header; null to recognise the format by its content.</summary>
    public RawPcm? Raw { get; init; }

    /// <summary>
    /// Told, once each, of damage that did not stop the reading, such as a file that is cut short, and of channels whose mean
    /// misleads. Without it, the second goes to <see cref="Warnings"/>.
    /// </summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>What is wrong with the times; null if nothing is.</summary>
    internal string? TimesFault =>
        !(StartSeconds is >= 0 and < 1e9) ? "the start must be a time of 0 s or later"
        : EndSeconds is { } end && !(end > StartSeconds) ? "the end must come after the start"
        : null;
}
