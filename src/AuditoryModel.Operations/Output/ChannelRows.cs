using System.Globalization;

namespace AuditoryModel.Operations;

/// <summary>Rows that end in their channel when each is measured apart. A chord has none.</summary>
internal sealed class ChannelRows(Func<Column[], RowWriter?> start, bool isEach, params Column[] columns) : IDisposable
{
    private const string Mark = " (channel ";
    private readonly RowWriter? rows = start(isEach ? [.. columns, new("channel", "0")] : columns);

    /// <summary>What a channel is called where there is no column for it.</summary>
    public static string Label(string sound, int? channel) => channel is null ? sound : Invariant($"{sound}{Mark}{channel})");

    /// <summary>Undoes <see cref="Label"/>.</summary>
    public static (string Sound, int? Channel) Split(string label) =>
        label.LastIndexOf(Mark, StringComparison.Ordinal) is >= 0 and var at
        && int.TryParse(label.AsSpan(at + Mark.Length).TrimEnd(')'), CultureInfo.InvariantCulture, out int channel)
            ? (label[..at], channel)
            : (label, null);

    public void Add(int? channel, params ReadOnlySpan<object?> cells) => rows?.Add(isEach ? [.. cells, channel] : cells);

    public void Flush() => rows?.Flush();

    public void Dispose() => rows?.Dispose();
}
