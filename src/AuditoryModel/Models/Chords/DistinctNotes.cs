namespace AuditoryModel;

/// <summary>The pitches of a chord, for models in which a repeated note counts once.</summary>
internal static class DistinctNotes
{
    // A thousandth of a cent, which is more than rounding leaves between two spellings of one pitch.
    private const double SameRatio = 1 + 5.8e-7;

    /// <summary>Writes each pitch once, from the bass up, and returns the part of the destination that it used.</summary>
    public static ReadOnlySpan<double> Of(ReadOnlySpan<double> notesHz, Span<double> destination)
    {
        notesHz.CopyTo(destination);
        destination[..notesHz.Length].Sort();
        int count = 1;
        for (int t = 1; t < notesHz.Length; t++)
        {
            if (destination[t] <= SameRatio * destination[count - 1])
                continue;
            destination[count] = destination[t];
            count++;
        }

        return destination[..count];
    }
}
